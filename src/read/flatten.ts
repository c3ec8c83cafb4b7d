import type { Problem } from '../menu/types.js';
import { toId } from './ids.js';
import { KEYS } from './keys.js';
import { checkItemCount } from '../menu/limits.js';
import { asRow, asText, pick, rowsOf, type Row } from './values.js';
import { visitRows } from './visitRows.js';

/** One item as its source sent it, with its place in the menu worked out. */
export interface Entry {
  id: string;
  parentId: string | null;
  row: Row;
  /** Every id that the source gave it. A child may name its parent by any of them. */
  sourceIds: string[];
  /** The entry that it was nested in. */
  holder?: Entry;
  /** The id that it lost, because an earlier item has it. */
  repeatedId?: string;
}

const IDENTIFYING_KEYS = ['label', 'title', 'url', 'uri'];

/** A flat GraphQL list repeats each item in its parent's `childItems`, perhaps with other fields. */
function isListedAgain(first: Entry, again: Entry): boolean {
  const nestedIn = [first.holder, again.holder].filter((holder) => holder !== undefined);
  const hasOnePlace = new Set(nestedIn).size === 1;
  const contradicts = (key: string): boolean =>
    key in first.row && key in again.row && asText(first.row[key]) !== asText(again.row[key]);
  return hasOnePlace && !IDENTIFYING_KEYS.some(contradicts);
}

/** One entry for each item, however often the list has it. */
function collectEntries(list: unknown, parentKeys: string[], problems: Problem[]): Entry[] {
  const entries: Entry[] = [];
  const byId = new Map<string, Entry>();
  const parentIdOf = (row: unknown): string | null => toId(pick(asRow(row), parentKeys)) || null;

  function visit(row: Row, holder?: Entry): Entry {
    const sourceIds = KEYS.id.map((key) => toId(row[key])).filter((id) => id !== '');
    const entry: Entry = { id: sourceIds[0] ?? '', parentId: parentIdOf(row), row, sourceIds, holder };
    const first = byId.get(entry.id);
    if (first && isListedAgain(first, entry)) {
      first.row = { ...first.row, ...row };
      first.holder ??= holder;
      return first;
    }
    if (first) entry.repeatedId = entry.id;
    else if (entry.id !== '') byId.set(entry.id, entry);
    entries.push(entry);
    checkItemCount(entries.length);
    return entry;
  }

  const isFlat = (rowsOf(list) ?? []).some((row) => parentIdOf(row) !== null);
  visitRows(list, { isFlat, problems, visit });
  return entries;
}

/** The entry that each id stands for: the first that has it as its main id, else the first that has it at all. */
function indexBySourceId(entries: Entry[]): Map<string | null, Entry> {
  const index = new Map<string | null, Entry>();
  for (const entry of entries) {
    for (const id of entry.sourceIds) if (!index.has(id)) index.set(id, entry);
    if (entry.id !== '' && !entry.repeatedId) index.set(entry.id, entry);
  }
  return index;
}

/** Gives a new id to each entry that has none, or has another's. */
function assignIds(entries: Entry[], isTaken: (id: string) => boolean): void {
  let serial = 0;
  for (const entry of entries) {
    if (entry.id !== '' && !entry.repeatedId) continue;
    do {
      serial++;
      entry.id = `${entry.repeatedId ?? 'item'}-${serial}`;
    } while (isTaken(entry.id));
  }
}

/** Turns flat, nested and mixed lists into one flat list with distinct ids. */
export function flatten(list: unknown, parentKeys: string[], problems: Problem[]): Entry[] {
  const entries = collectEntries(list, parentKeys, problems);
  const bySourceId = indexBySourceId(entries);
  assignIds(entries, (id) => bySourceId.has(id));
  for (const entry of entries) {
    const parent = entry.holder ?? bySourceId.get(entry.parentId);
    if (parent) entry.parentId = parent.id;
  }
  return entries;
}
