import { fieldValue } from './fieldValue.js';
import type { MenuItem } from './types.js';

export interface FieldOptions<Value> {
  /** Names or dotted paths, tried in order on the item, its `meta` and its `acf`. */
  from: string | readonly string[];
  /** Turns what WordPress sent into a value, or `undefined` to refuse it. Not called for a missing field. */
  sanitize: (raw: unknown) => Value | undefined;
}

export interface CustomField<Value> {
  read(item: MenuItem): Value | undefined;
}

/** Declares a custom field once, for REST `meta`, ACF and WPGraphQL data alike. */
export function defineField<Value>({ from, sanitize }: FieldOptions<Value>): CustomField<Value> {
  const paths = typeof from === 'string' ? [from] : from;
  return {
    read(item) {
      const raw = paths.map((path) => fieldValue(item, path)).find((value) => value !== undefined);
      return raw === undefined ? undefined : sanitize(raw);
    },
  };
}

/** Meta that is not registered as `single` arrives as a list of one. */
const single = (raw: unknown): unknown => (Array.isArray(raw) ? raw[0] : raw);

const TICKED = new Set(['1', 'true', 'on', 'yes']);

/** A sanitiser for checkboxes, in the forms that WordPress stores them. */
export const toBoolean = (raw: unknown): boolean => TICKED.has(String(single(raw)).toLowerCase());

/** A sanitiser that takes strings and numbers. */
export function toText(raw: unknown): string | undefined {
  const value = single(raw);
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  return String(value).trim() || undefined;
}
