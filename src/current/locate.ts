import { isQueriedObject, urlOf } from '../menu/currentUrl.js';
import { isHomeLink, isObjectItem } from '../menu/item.js';
import type { Current, CurrentObject, CurrentOptions, Menu } from '../menu/types.js';
import { closestOf, findLinksTo, readAddress, type PageAddress } from './linksTo.js';
import { locateByObject } from './locateByObject.js';
import { locateByPath } from './locateByPath.js';
import { locateForVisitor } from './locateForVisitor.js';
import type { PageLocation } from './location.js';
import { sectionsOfPost } from './sections.js';

/** Given the queried object, a custom link must match the whole query, as in WordPress. */
function locateQueried(
  menu: Menu,
  queried: CurrentObject,
  address: PageAddress,
): Omit<PageLocation, 'sections'> {
  const links = findLinksTo(menu, address);
  const closest = closestOf(links);
  const linked = links
    .filter(({ item, queryPairs }) =>
      isObjectItem(item) ? closest.includes(item) : queryPairs.length === address.queryPairs.length,
    )
    .map(({ item }) => item);
  const location = queried.type
    ? locateByObject(menu, queried, linked)
    : locateByPath(menu, address.path, linked);
  return { ...location, nearHome: links.map(({ item }) => item).filter(isHomeLink) };
}

export function locate(menu: Menu, current: Current, { match, basePath }: CurrentOptions): PageLocation {
  const address = readAddress(menu, urlOf(current), basePath);
  const isForVisitor = match !== 'wordpress';
  if (isQueriedObject(current)) {
    const sections = isForVisitor ? sectionsOfPost(menu, current, address) : [];
    return { ...locateQueried(menu, current, address), sections };
  }
  if (isForVisitor) return locateForVisitor(menu, address);
  return {
    ...locateByPath(menu, address.path, closestOf(findLinksTo(menu, address))),
    nearHome: [],
    sections: [],
  };
}
