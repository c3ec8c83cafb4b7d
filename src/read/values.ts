export type Row = Record<string, unknown>;

export const isRow = (value: unknown): value is Row =>
  !!value && typeof value === 'object' && !Array.isArray(value);

export const asRow = (value: unknown): Row => (isRow(value) ? value : {});

/** The first of `keys` that has a value. */
export function pick(row: Row, ...keys: string[]): unknown {
  for (const key of keys) if (row[key] != null && row[key] !== '') return row[key];
  return undefined;
}

/** A string, a number, or the REST API's `{ rendered, raw }`. */
export function asText(value: unknown): string {
  const text = isRow(value) ? (value.rendered ?? value.raw) : value;
  return typeof text === 'string' || typeof text === 'number' ? `${text}`.trim() : '';
}

export function asNumber(value: unknown): number | undefined {
  const number = +(asText(value) || NaN);
  return Number.isFinite(number) ? number : undefined;
}

/** A list, or what PHP makes of an array with gaps: an object with numeric keys. */
export function asList(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return value;
  const keys = Object.keys(asRow(value));
  return keys[0] && keys.every((key) => /^\d+$/.test(key)) ? Object.values(value as Row) : undefined;
}

export const asTokens = (value: unknown): string[] =>
  (asList(value) ?? [value]).flatMap((entry) => asText(entry).match(/\S+/g) ?? []);

/** Leaves out empty values: Next.js refuses `undefined` in props, and JSON would drop it. */
export function compact<T extends object>(values: T): T {
  const kept: Partial<T> = {};
  for (const key in values) if (values[key] !== undefined && values[key] !== '') kept[key] = values[key];
  return kept as T;
}
