import { matchLanguage } from '../../headless.js';

const RIGHT_TO_LEFT = [
  'ar',
  'ary',
  'azb',
  'ckb',
  'dv',
  'fa',
  'haz',
  'he',
  'ps',
  'sd',
  'skr',
  'ug',
  'ur',
  'yi',
];

export const directionOf = (language: string): 'ltr' | 'rtl' =>
  matchLanguage(language, RIGHT_TO_LEFT) ? 'rtl' : 'ltr';

/** HTML's spelling of a WordPress locale: `pt-BR` for `pt_BR`. */
export const toLanguageTag = (language: string): string => language.replaceAll('_', '-');

/** A table's entry for the language, or for the nearest form of it. */
export function forLanguage<T>(table: Record<string, T>, language: string | undefined): T | undefined {
  const key = matchLanguage(language, Object.keys(table));
  return key === undefined ? undefined : table[key];
}

export type PerLanguage<T> = T | Record<string, T>;

/** A value that is given once has strings in it; a table of languages has objects. */
export function inLanguage<T extends object>(
  value: PerLanguage<T> | undefined,
  language = 'en',
): T | undefined {
  if (!value) return undefined;
  const isGivenOnce = Object.values(value).some((entry) => typeof entry === 'string');
  return isGivenOnce ? (value as T) : forLanguage(value as Record<string, T>, language);
}
