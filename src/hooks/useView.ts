import { useMemo } from 'react';
import type { Current } from '../menu/types.js';
import type { MenuProps } from '../render/types.js';
import { createView, type MenuView } from '../render/view.js';

/** Equal for equal requests, so that an inline `current` object does not count as a navigation. */
export const keyOfCurrent = (current: Current | null | undefined): string => JSON.stringify(current ?? null);

/** A view that keeps its identity until one of the menu props changes. */
export function useView(props: MenuProps): MenuView {
  const { menu, depth, orphans, fallback, linkComponent, renderItem, renderLevel, renderLink, filters } =
    props;
  const currentKey = keyOfCurrent(props.current);
  return useMemo(() => {
    const current = JSON.parse(currentKey) as Current | null;
    return createView({
      menu,
      current,
      depth,
      orphans,
      fallback,
      linkComponent,
      renderItem,
      renderLevel,
      renderLink,
      filters,
    });
  }, [
    menu,
    currentKey,
    depth,
    orphans,
    fallback,
    linkComponent,
    renderItem,
    renderLevel,
    renderLink,
    filters,
  ]);
}
