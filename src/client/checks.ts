import { MenuError } from '../menu/MenuError.js';
import type { MenuQuery } from './types.js';

export function invalid(message: string): never {
  throw new MenuError('invalid-option', message);
}

/** Never quotes the address, which may hold a password. */
export function checkAddress(name: string, address: string): string {
  if (!/^https?:\/\/[^/]/i.test(address) || !URL.canParse(address))
    invalid(`"${name}" must start with https:// or http://.`);
  const { username, password, href } = new URL(address);
  return username || password ? invalid(`"${name}" must not hold credentials. Pass them as "auth".`) : href;
}

/** The query with only what counts, in a fixed order, so that it can be a cache key. */
export function checkMenuQuery(query: MenuQuery): MenuQuery {
  const given = Object.entries(query ?? {}).filter(
    ([key, value]) => /^(location|slug|id|name)$/.test(key) && value != null && value !== '',
  );
  if (given.length !== 1) invalid('getMenu takes exactly one of location, slug, id and name.');
  return { ...Object.fromEntries(given), language: query.language } as MenuQuery;
}
