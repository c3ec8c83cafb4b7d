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
  const {
    match,
    basePath,
    menu,
    depth,
    orphans,
    fallback,
    linkComponent,
    renderItem,
    renderLevel,
    renderLink,
    filters,
  } = props;
  const page = keyOfPage(props.current);
  return useMemo(
    () => createView(props),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `props` also holds what the view does not read
    [
      page,
      match,
      basePath,
      menu,
      depth,
      orphans,
      fallback,
      linkComponent,
      renderItem,
      renderLevel,
      renderLink,
      filters,
    ],
  );
}
