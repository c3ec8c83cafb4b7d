import type { MenuItem } from './types.js';

const own = (holder: unknown, key: string): unknown =>
  holder && typeof holder === 'object' && Object.hasOwn(holder, key)
    ? (holder as Record<string, unknown>)[key]
    : undefined;

/** A custom value by name or dotted path, from the item itself, its `meta` or its `acf`. */
export function fieldValue({ fields }: MenuItem, path: string): unknown {
  return [fields, fields.meta, fields.acf]
    .map((holder) => own(holder, path) ?? path.split('.').reduce(own, holder))
    .find((value) => value != null && value !== '');
}
