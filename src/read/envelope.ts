import { MenuError } from '../menu/MenuError.js';
import { errorIn } from './errorReply.js';
import { asList, asRow, asText, isRow, type Row } from './values.js';

/** A list of items found in a payload. */
export interface ItemList {
  /** The list, or the GraphQL connection that holds it. */
  list: unknown;
  slug?: string;
  name?: string;
  /** The keys that lead to it. */
  path: string[];
  /** Errors that came with the data. */
  error?: MenuError;
}

const MAX_ENVELOPE_DEPTH = 12;
const ITEM_KEYS = ['url', 'uri', 'path', 'href', 'databaseId', 'parentId', 'db_id', 'ID'];

/** The rows of a plain list or of a GraphQL connection. */
export function rowsOf(list: unknown): unknown[] | undefined {
  const { nodes, edges } = asRow(list);
  return asList(list) ?? asList(nodes) ?? asList(edges)?.map((edge) => asRow(edge).node);
}

/** A menu has an id too, but no label. */
const isItemRow = (row: unknown): boolean =>
  isRow(row) &&
  ('label' in row ||
    'title' in row ||
    (!('name' in row || 'menuItems' in row) && ITEM_KEYS.some((key) => key in row)));

/** Finds the one list of items in a payload, whatever it is wrapped in. */
export function findItemList(payload: unknown, slug?: string): ItemList {
  const found: ItemList[] = [];
  let error: MenuError | undefined;
  // The keys under which WordPress said that there is nothing.
  const missing: string[] = [];

  function search(value: unknown, path: string[], owner: Row): void {
    const key = path.at(-1) ?? '';
    const rows = rowsOf(value);
    const isNone = value === null || value === false || (rows?.length === 0 && /menus$/i.test(key));
    if (isNone) {
      if (/^$|menu/i.test(key) || path.at(-2) === 'data') missing.push(key);
    } else if (
      rows &&
      (rows.length ? rows.some(isItemRow) : isRow(value) || /^(|data|body|menu|pages|.*items)$/i.test(key))
    ) {
      found.push({ list: value, path, slug: asText(owner.slug), name: asText(owner.name) });
    } else if (path.length < MAX_ENVELOPE_DEPTH && typeof value === 'object') {
      const row = asRow(value);
      error ??= errorIn(row);
      for (const [name, inner] of Object.entries(rows ?? row)) {
        if (!/^(errors|extensions|_links)$/.test(name)) search(inner, [...path, name], row);
      }
    }
  }
  search(payload, [], {});

  const named = found.filter((entry) => slug && (entry.slug === slug || entry.path.includes(slug)));
  const menus = found.filter((entry) => /items$/i.test(entry.path.at(-1) ?? ''));
  const choices = [named, menus, found].find((entries) => entries[0]) ?? [];
  const [first, second] = choices;
  if (second) {
    const names = choices.slice(0, 10).map((entry) => entry.slug || entry.path.join('.'));
    throw new MenuError(
      'ambiguous',
      `Found several lists (${names.join(', ')}). Pass one, or choose with "slug".`,
    );
  }
  if (error && !rowsOf(first?.list)?.length) throw error;
  // Another list in the reply, such as its posts, must not stand in for a missing menu.
  const isMissing = missing.some(
    (key) => key === slug || !rowsOf(first?.list)?.length || (/menu/i.test(key) && !named[0] && !menus[0]),
  );
  if (first && !isMissing) return { ...first, error };
  throw isMissing
    ? new MenuError(
        'not-found',
        'WordPress sent no menu. Check its name, and give it a theme location: a menu with no location is hidden from visitors.',
      )
    : new MenuError(
        'unknown-shape',
        'Found no menu items. Pass the JSON of one menu with its items, each with a label or title.',
      );
}
