import { useMemo } from 'react';
import type { MenuProps } from '../../render/types.js';
import { createMenuApi } from '../getters/menuApi.js';
import type { MenuApi } from '../getters/types.js';
import { useView } from '../getters/useView.js';

/** A menu's nodes, their current state and WordPress's props for them, for markup of your own. */
export function useMenu(options: MenuProps): MenuApi {
  const view = useView(options);
  return useMemo(() => createMenuApi(view), [view]);
}
