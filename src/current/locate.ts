import { isHomeLink, isObjectItem } from '../menu/item.js';
import type { Current, Menu } from '../menu/types.js';
import { urlOf } from '../menu/urlKey.js';
import { findLinksTo } from './linksTo.js';
import { locateByObject } from './locateByObject.js';
import { locateByPath } from './locateByPath.js';
import type { PageLocation } from './location.js';

export function locate(menu: Menu, current: Current): PageLocation {
  const { path, queryPairs, links } = findLinksTo(menu, urlOf(current));
  const mostPairs = links.reduce((most, link) => Math.max(most, link.queryPairs.length), 0);

  if (typeof current === 'string') {
    const closest = links.filter((link) => link.queryPairs.length === mostPairs).map(({ item }) => item);
    return { ...locateByPath(menu, path, closest), nearHome: [] };
  }

  // Given the queried object, a custom link must match the whole query, as in WordPress.
  const linked = links
    .filter((link) => link.queryPairs.length === (isObjectItem(link.item) ? mostPairs : queryPairs.length))
    .map(({ item }) => item);
  const location = current.type ? locateByObject(menu, current, linked) : locateByPath(menu, path, linked);
  return { ...location, nearHome: links.map(({ item }) => item).filter(isHomeLink) };
}
