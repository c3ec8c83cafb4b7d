import { decodeEntities } from '../../read/label/entities.js';
import { asList, asText, type Row } from '../../read/values.js';
import type { MenuQuery } from '../types.js';

/** WPGraphQL spells the location `main-nav` as `MAIN_NAV`, and `2nd` as `_2ND`. */
const toEnum = (location: unknown): string =>
  asText(location).toUpperCase().replace(/\W/g, '_').replace(/^\d/, '_$&');

export const fromEnum = (name: unknown): string =>
  asText(name)
    .toLowerCase()
    .replace(/^_(?=\d)/, '');

/** Polylang gives each language but the default one a location of its own. */
export const translatedLocation = (location: string, language = ''): string => `${location}___${language}`;

/** Polylang lists those over REST, and WPGraphQL Polylang as `PRIMARY___DE`. */
export const hasTranslatedLocations = (menus: Row[]): boolean =>
  menus.some(({ locations }) => asList(locations)?.some((name) => asText(name).includes('___')));

export const menuAt = (menus: Row[], location: string): Row | undefined =>
  menus.find(({ locations }) => asList(locations)?.map(toEnum).includes(toEnum(location)));

/** Picks from the list of all menus, since WordPress's own filters answer with other menus when nothing matches. */
export function findMenu(menus: Row[], query: MenuQuery): Row | undefined {
  if ('id' in query) return menus.find((menu) => asText(menu.databaseId ?? menu.id) === String(query.id));
  if ('name' in query) return menus.find(({ name }) => decodeEntities(asText(name)) === query.name);
  if ('slug' in query) {
    // WordPress stores a slug in another script percent-encoded.
    const encoded = encodeURIComponent(query.slug).toLowerCase();
    return menus.find(({ slug }) => slug === query.slug || slug === encoded);
  }
  const translated = query.language
    ? menuAt(menus, translatedLocation(query.location, query.language))
    : undefined;
  return translated ?? menuAt(menus, query.location);
}
