import { ownValue } from './fieldValue.js';
import type { Menu } from './types.js';

export const EMPTY_MENU: Menu = { items: [], problems: [] };

/** Only the first item is looked at. That tells a `Menu` from WordPress's own JSON, whose items have no `fields`. */
export function isMenu(value: unknown): value is Menu {
  const items = ownValue(value, 'items');
  return Array.isArray(items) && (items.length === 0 || Boolean(ownValue(items[0], 'fields')));
}

/** Gives an empty menu for a missing one, and refuses a payload that has not been read. */
export function checkMenu(menu: Menu | null | undefined): Menu {
  if (!menu) return EMPTY_MENU;
  if (menu instanceof Promise) throw new TypeError('The menu is a promise. Put "await" before it.');
  if (!isMenu(menu)) throw new TypeError('Pass the menu through readMenu() first.');
  return menu;
}
