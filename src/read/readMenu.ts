import type { Menu, Problem } from '../menu/types.js';
import { buildItems, type ReadOptions, type RowReader } from './buildItems.js';
import { findItemList } from './envelope.js';
import { flatten } from './flatten.js';
import { parseJson } from './json.js';
import { readSite } from './links.js';
import { toDraft } from './draft.js';
import { isStoredMenu, reopen } from './storedMenu.js';
import { compact } from './values.js';

export interface ReadMenuOptions extends ReadOptions {
  /** Names the menu in WordPress's classes, and chooses it from a payload that holds several. */
  slug?: string;
}

/** Reads any payload, with `rowToDraft` for its rows. */
export function readWith(
  rowToDraft: RowReader,
  payload: unknown,
  options: ReadMenuOptions,
  parentKeys?: string[],
): Menu {
  const data = parseJson(payload);
  const site = options.site && readSite(options.site);
  if (isStoredMenu(data)) return reopen(data);

  const { list, slug, name, error } = findItemList(data, options.slug);
  const problems: Problem[] = error ? [{ code: 'truncated', message: error.message }] : [];
  const items = buildItems(
    flatten(list, problems, parentKeys),
    rowToDraft,
    site,
    options.rewriteLinks,
    problems,
  );
  return compact({ items, slug: options.slug ?? slug, name, site, problems });
}

/**
 * Reads a menu from core REST, WPGraphQL, `wp_get_nav_menu_items()`, a REST menu plugin or a
 * hand-written list, as JSON text or parsed. Throws `MenuError` for what is not a menu.
 */
export function readMenu(payload: unknown, options: ReadMenuOptions = {}): Menu {
  return readWith(toDraft, payload, options);
}
