import { MenuError } from '../menu/MenuError.js';
import type { Problem } from '../menu/types.js';
import { rowsOf } from './envelope.js';
import { checkDepth, MAX_ITEMS } from './limits.js';
import { asRow, asText, isRow, pick, type Row } from './values.js';

/** One item as its source sent it, with its place in the menu worked out. */
export interface Entry {
  id: string;
  parentId: string | null;
  row: Row;
}

export const ID_KEYS = ['ID', 'databaseId', 'wordpress_id', 'db_id', 'id', 'key'];
export const PARENT_KEYS = ['menu_item_parent', 'parentDatabaseId', 'parentId', 'wordpress_parent', 'parent'];
export const CHILD_KEYS = ['childItems', 'child_items', 'children', 'wordpress_children', 'items'];

/** WPGraphQL's global ids are "post:34" in base64. Gives '' for "no id". */
function toId(value: unknown): string {
  const id = asText(isRow(value) ? pick(asRow(value.node), ...ID_KEYS) : value);
  if (/^(cG9zdD|bmF2X21lbnVfaXRlbT)/.test(id)) {
    try {
      return /:(\d+)$/.exec(atob(id))?.[1] ?? id;
    } catch {
      return id;
    }
  }
  return id === '0' ? '' : id.replace(/\s/g, '-');
}

/** Whether two rows can be one item, asked for with different fields. */
const agree = (one: Row, other: Row): boolean =>
  ['label', 'title', 'url', 'uri'].every(
    (key) => !(key in one && key in other) || asText(one[key]) === asText(other[key]),
  );

/** Turns flat, nested and mixed lists into one flat list with distinct ids. */
export function flatten(list: unknown, problems: Problem[], parentKeys = PARENT_KEYS): Entry[] {
  const entries: Entry[] = [];
  const byId = new Map<string, Entry>();
  // A child may name its parent by any of the parent's ids.
  const aliases = new Map<string, Entry>();
  const unnamed: Entry[] = [];
  const later: [unknown, Entry][] = [];
  const nestedIn = new Map<Entry, Entry>();

  function visit(level: unknown, depth: number, holder?: Entry): void {
    const rows = rowsOf(level) ?? [];
    const { pageInfo } = asRow(level);
    if (rows.length) checkDepth(depth);
    if (entries.length + (holder ? 0 : rows.length) > MAX_ITEMS) {
      throw new MenuError('too-large', 'The menu has over 200,000 items. Split it up.');
    }
    // WPGraphQL sends 10 items unless asked for more, and then wrongly reports no next page.
    if (pageInfo && (asRow(pageInfo).hasNextPage || rows.length === 10)) {
      const message = `The list may be truncated after ${rows.length} items. Ask for "first: 100" and follow pageInfo.`;
      problems.push({ code: 'truncated', message });
    }
    // A flat list has the whole order, so its own rows go first and what they nest only adds to them.
    const isFlat = !holder && rows.some((row) => toId(pick(asRow(row), ...parentKeys)));
    for (const row of rows) {
      if (!isRow(row)) {
        problems.push({ code: 'left-out', message: 'Left out an entry that is not an item.' });
        continue;
      }
      const ids = ID_KEYS.map((key) => toId(row[key])).filter(Boolean);
      const id = ids[0] ?? '';
      const parentId = toId(pick(row, ...parentKeys)) || null;
      const twin = byId.get(id);
      const twinHolder = twin && nestedIn.get(twin);
      let entry: Entry = { id, parentId, row };
      const isEcho =
        twin && (holder && twinHolder ? holder === twinHolder : holder || twinHolder) && agree(twin.row, row);
      if (isEcho) {
        // A flat GraphQL list repeats each item in its parent's `childItems`.
        entry = Object.assign(twin, { row: { ...twin.row, ...row } });
      } else {
        entries.push(entry);
        if (twin || !id) unnamed.push(entry);
        else byId.set(id, entry);
        for (const alias of ids) if (!aliases.has(alias)) aliases.set(alias, entry);
      }
      if (holder) nestedIn.set(entry, holder);
      for (const key of CHILD_KEYS) {
        if (isFlat && row[key]) later.push([row[key], entry]);
        else if (row[key]) visit(row[key], depth + 1, entry);
      }
    }
  }
  visit(list, 1);
  for (const [level, holder] of later) visit(level, 2, holder);

  let serial = 0;
  for (const entry of unnamed) {
    const repeated = entry.id;
    do entry.id = `${repeated || 'item'}-${++serial}`;
    while (aliases.has(entry.id));
    if (repeated) {
      const message = `Item ${entry.id} repeated the id ${repeated}.`;
      problems.push({ code: 'duplicate-id', message, itemId: entry.id });
    }
  }
  for (const entry of entries) {
    const parent = nestedIn.get(entry) ?? byId.get(entry.parentId!) ?? aliases.get(entry.parentId!);
    if (parent) entry.parentId = parent.id;
  }
  return entries;
}
