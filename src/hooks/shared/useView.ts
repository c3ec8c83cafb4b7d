import { useMemo } from 'react';
import type { MenuProps } from '../../render/types.js';
import { createView, type MenuView } from '../../render/view.js';

/** A view that keeps its identity until one of the menu props changes. */
export function useView(props: MenuProps): MenuView {
  const { menu, depth, orphans, fallback, linkComponent, renderItem, renderLevel, renderLink, filters } =
    props;
  // An inline `current` object is new on every render.
  const current = JSON.stringify(props.current);
  return useMemo(
    () => createView(props),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `props` also holds what the view does not read
    [current, menu, depth, orphans, fallback, linkComponent, renderItem, renderLevel, renderLink, filters],
  );
}
