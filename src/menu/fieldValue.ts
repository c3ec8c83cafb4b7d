import type { MenuItem } from './types.js';

/** Names come from WordPress, so `constructor` and its kin must find nothing. */
export function ownValue(holder: unknown, key: string): unknown {
  const hasKey = typeof holder === 'object' && holder !== null && Object.hasOwn(holder, key);
  return hasKey ? (holder as Record<string, unknown>)[key] : undefined;
}

/** A custom value from a declared field, or by name or dotted path from the item, its `meta` or its `acf`. */
export function fieldValue(item: MenuItem, field: string | { read(item: MenuItem): unknown }): unknown {
  if (typeof field !== 'string') return field.read(item);
  const { fields } = item;
  return [fields, fields.meta, fields.acf]
    .map((holder) => ownValue(holder, field) ?? field.split('.').reduce(ownValue, holder))
    .find((value) => value != null && value !== '');
}
