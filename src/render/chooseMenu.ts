import type { ReactNode } from 'react';
import { checkMenu, EMPTY_MENU, isMenu } from '../menu/checkMenu.js';
import type { Menu } from '../menu/types.js';
import type { MenuProps } from './types.js';

interface Choice {
  menu: Menu;
  /** The node to show instead, where the menu has no items. */
  fallback: ReactNode;
}

/** The menu if it has items, else its fallback. */
export function chooseMenu({ menu, fallback = null }: Pick<MenuProps, 'menu' | 'fallback'>): Choice {
  const given = checkMenu(menu);
  if (given.items.length > 0) return { menu: given, fallback: null };
  return isMenu(fallback) ? { menu: fallback, fallback: null } : { menu: EMPTY_MENU, fallback };
}
