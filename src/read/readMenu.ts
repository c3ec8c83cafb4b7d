import type { Menu } from '../menu/types.js';
import type { ReadOptions } from './links.js';
import { toDraft } from './draft.js';
import { parseJson } from './json.js';
import { readItems } from './readItems.js';
import { isStoredMenu, reopen } from './storedMenu.js';

export interface ReadMenuOptions extends ReadOptions {
  /** Names the menu in WordPress's classes, and chooses it from a payload that holds several. */
  slug?: string;
}

/**
 * Reads a menu from core REST, WPGraphQL, `wp_get_nav_menu_items()`, a REST menu plugin or a
 * hand-written list, as JSON text or parsed. Throws `MenuError` for what is not a menu.
 */
export function readMenu(payload: unknown, options: ReadMenuOptions = {}): Menu {
  const data = parseJson(payload);
  return isStoredMenu(data) ? reopen(data, options) : readItems(data, { toDraft }, options);
}
