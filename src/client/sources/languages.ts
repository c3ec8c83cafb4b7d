// WordPress answers a request for a language that it cannot serve with another one, and does not say so.
import { UNMISTAKABLE_CODES } from '../../current/languageHome.js';
import { detectLanguage, matchLanguage } from '../../menu/language.js';
import { MenuError } from '../../menu/MenuError.js';
import { asList, asRow, asText, type Row } from '../../read/values.js';
import type { Connection } from '../http/connection.js';
import { linkOf } from './lists.js';

export const unservedLanguage = (language: string): MenuError =>
  new MenuError(
    'wordpress-error',
    `WordPress did not answer in the language "${language}". With Polylang, install the Navwalker plugin; WPGraphQL Polylang is enough for menus. If the site has one language, leave "language" out.`,
  );

/** The language that each row's link names, if any. */
export function languagesOfLinks(rows: Row[], language: string): (string | undefined)[] {
  const languages = [language, ...UNMISTAKABLE_CODES];
  return rows.map((row) => detectLanguage(linkOf(row), { languages }));
}

/** `locale` is that of the site's settings, which is its default language's. */
export const isSiteLanguage = (language: string, locale: unknown): boolean =>
  matchLanguage(language, [asText(locale) || 'en_US']) !== undefined;

/** Throws unless these pages or terms are all in `language`, which their links name unless it `mayBeDefault`. */
export function checkListLanguage(rows: Row[], language: string, mayBeDefault: boolean): void {
  const named = new Set(languagesOfLinks(rows, language));
  const isOnlyOne = named.size === 1 && (named.has(language) || mayBeDefault);
  if (rows.length > 0 && !isOnlyOne) throw unservedLanguage(language);
}

/** Polylang's languages, from version 3.7 on. Empty for any other site, or if no language is asked for. */
export async function polylangLanguages(connection: Connection, language?: string): Promise<Row[]> {
  if (!language) return [];
  return connection.shared(['languages'], async (own) => {
    const reply = await own.rest('/pll/v1/languages').catch((error: unknown) => {
      if (error instanceof MenuError && error.status !== undefined && error.status < 429) return undefined;
      throw error;
    });
    return (asList(reply?.data) ?? []).map(asRow);
  });
}
