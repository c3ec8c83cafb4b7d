import { useMemo } from 'react';
import { isQueriedObject, urlOf } from '../../menu/currentUrl.js';
import type { Current } from '../../menu/types.js';
import type { MenuProps } from '../../render/types.js';
import { createView, type MenuView } from '../../render/view.js';

/** Equal for equal pages, though an inline `current` object is new on every render. */
export function keyOfPage(current: Current | null | undefined): string {
  if (!current) return '';
  return isQueriedObject(current) ? JSON.stringify(current) : urlOf(current);
}

/** A view that keeps its identity until one of the menu props changes. */
export function useView(props: MenuProps): MenuView {
  const { menu, depth, orphans, fallback, match, basePath } = props;
  const { linkComponent, renderItem, renderLevel, renderLink, filters } = props;
  const what = [menu, depth, orphans, fallback, keyOfPage(props.current), match, basePath];
  const how = [linkComponent, renderItem, renderLevel, renderLink, filters];
  // eslint-disable-next-line react-hooks/exhaustive-deps, react-hooks/use-memo -- `props` also holds what the view does not read
  return useMemo(() => createView(props), [...what, ...how]);
}
