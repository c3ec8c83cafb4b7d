import type { Problem } from '../menu/types.js';
import { toId } from './ids.js';
import { checkItemCount } from '../menu/limits.js';
import { keysOf, type SourceRow } from './rowKeys.js';
import { asRow, asText, pick, rowsOf, type Row } from './values.js';
import { visitRows } from './visitRows.js';

/** One item as its source sent it, with its place in the menu worked out. */
export interface Entry extends SourceRow {
  id: string;
  parentId: string | null;
  /** The entry that it was nested in. */
  holder?: Entry;
  /** The id that it lost, because an earlier item has it. */
  repeatedId?: string;
}

type EntriesById = Map<string | null, Entry>;

const IDENTIFYING_KEYS = ['label', 'title', 'url', 'uri'];

/** A flat GraphQL list repeats each item in its parent's `childItems`, perhaps with other fields. */
function isListedAgain(first: Entry, again: Entry): boolean {
  const nestedIn = [first.holder, again.holder].filter((holder) => holder !== undefined);
  const hasOnePlace = new Set(nestedIn).size === 1;
  const contradicts = (key: string): boolean =>
    key in first.row && key in again.row && asText(first.row[key]) !== asText(again.row[key]);
  return hasOnePlace && !IDENTIFYING_KEYS.some(contradicts);
}

function mainIdOf(row: Row, idKeys: string[]): string {
  for (const key of idKeys) {
    const id = toId(row[key]);
    if (id !== '') return id;
  }
  return '';
}

/** One entry for each item, however often the list has it. */
function collectEntries(
  list: unknown,
  moreParentKeys: string[],
  problems: Problem[],
): { entries: Entry[]; byId: EntriesById } {
  const entries: Entry[] = [];
  const byId: EntriesById = new Map();
  const parentIdOf = (row: Row, keys: string[]): string | null =>
    toId(pick(row, keys) ?? pick(row, moreParentKeys)) || null;

  function visit(row: Row, holder?: Entry): Entry {
    const keys = keysOf(row);
    const entry: Entry = {
      id: mainIdOf(row, keys.id),
      parentId: parentIdOf(row, keys.parent),
      row,
      keys,
      holder,
    };
    const first = byId.get(entry.id);
    if (first && isListedAgain(first, entry)) {
      first.row = { ...first.row, ...row };
      first.keys = keysOf(first.row);
      first.holder ??= holder;
      return first;
    }
    if (first) entry.repeatedId = entry.id;
    else if (entry.id !== '') byId.set(entry.id, entry);
    entries.push(entry);
    checkItemCount(entries.length);
    return entry;
  }

  const isFlat = (rowsOf(list) ?? []).some(
    (row) => parentIdOf(asRow(row), keysOf(asRow(row)).parent) !== null,
  );
  visitRows(list, { isFlat, problems, visit });
  return { entries, byId };
}

/** A child may name its parent by any of the ids that the source gave it. A main id goes first. */
function addOtherIds(entries: Entry[], byId: EntriesById): void {
  for (const entry of entries) {
    for (const key of entry.keys.id) {
      const id = toId(entry.row[key]);
      if (id !== '' && !byId.has(id)) byId.set(id, entry);
    }
  }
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
export function flatten(list: unknown, moreParentKeys: string[], problems: Problem[]): Entry[] {
  const { entries, byId } = collectEntries(list, moreParentKeys, problems);
  const isSettled = ({ id, repeatedId, parentId }: Entry): boolean =>
    id !== '' && !repeatedId && (parentId === null || byId.has(parentId));
  if (!entries.every(isSettled)) addOtherIds(entries, byId);
  assignIds(entries, (id) => byId.has(id));
  for (const entry of entries) {
    const parent = entry.holder ?? byId.get(entry.parentId);
    if (parent) entry.parentId = parent.id;
  }
  return entries;
}
