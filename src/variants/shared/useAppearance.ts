'use client';

import { useMemo } from 'react';
import {
  appearance,
  type AppearanceOptions,
  type Menu,
  type MenuFilter,
  type MenuNode,
} from '../../headless.js';

export const isCard = ({ item, children }: MenuNode): boolean =>
  item.appearance?.showAs === 'card' && children.length === 0;

/** Links first, then cards. */
export const withCardsLast = (nodes: MenuNode[]): MenuNode[] =>
  nodes.some(isCard) ? [...nodes.filter((node) => !isCard(node)), ...nodes.filter(isCard)] : nodes;

/** The given filters, and last the one for the editors' choices, where the menu has any. */
export function useAppearance(
  menu: Menu | null | undefined,
  filters: readonly MenuFilter[] | undefined,
  { imageComponent, pictureClass, badgeClass }: AppearanceOptions,
): readonly MenuFilter[] | undefined {
  return useMemo(() => {
    const isWanted =
      menu?.items.some((item) => item.appearance) && !filters?.some(({ name }) => name === 'appearance');
    return isWanted
      ? [...(filters ?? []), appearance({ imageComponent, pictureClass, badgeClass })]
      : filters;
  }, [menu, filters, imageComponent, pictureClass, badgeClass]);
}
