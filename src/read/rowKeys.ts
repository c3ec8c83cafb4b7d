import { isCustomKey } from './customFields.js';
import { KEYS } from './keys.js';
import type { Row } from './values.js';

/** Of the names for each value, those that a row has, and its `custom` keys. */
export type RowKeys = typeof KEYS & { custom: string[] };

export interface SourceRow {
  row: Row;
  keys: RowKeys;
}

function sortKeys(keys: string[]): RowKeys {
  const present = Object.entries(KEYS).map(([value, names]) => [
    value,
    names.filter((name) => keys.includes(name)),
  ]);
  return { ...(Object.fromEntries(present) as typeof KEYS), custom: keys.filter(isCustomKey) };
}

let latest = { keys: [] as string[], sorted: sortKeys([]) };

/** A row has few of the sixty names, and nearly always those of the row before it. So they are looked up once. */
export function keysOf(row: Row): RowKeys {
  const keys = Object.keys(row);
  const known = latest.keys;
  const isAlike = keys.length === known.length && keys.every((key, index) => key === known[index]);
  if (!isAlike) latest = { keys, sorted: sortKeys(keys) };
  return latest.sorted;
}
