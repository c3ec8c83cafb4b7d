import type { ReactNode } from 'react';
import type { Menu } from '../menu/types.js';
import type { MenuProps } from './types.js';

const NO_MENU: Menu = { items: [], problems: [] };

const isMenu = (value: unknown): value is Menu => Array.isArray((value as Menu | null)?.items);

/** The menu to render, and the node to show instead if it has no items. */
export function chooseMenu({ menu, fallback = null }: MenuProps): [Menu, ReactNode] {
  if (menu && !(isMenu(menu) && (menu.items[0] ?? { fields: {} }).fields)) {
    throw new TypeError('Pass the menu through readMenu() first.');
  }
  if (menu?.items[0]) return [menu, null];
  return isMenu(fallback) ? [fallback, null] : [NO_MENU, fallback];
}
