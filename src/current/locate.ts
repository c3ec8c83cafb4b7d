import { isHomeLink, isObjectItem, isPageItem, isPost } from '../menu/item.js';
import { indexOf } from '../menu/menuIndex.js';
import type { Current, CurrentObject, Menu, MenuItem } from '../menu/types.js';
import { splitUrl, urlOf } from '../menu/urlKey.js';

/** Where the page being shown stands in a menu. */
export interface Location {
  /** The items that are the page. */
  matches: MenuItem[];
  /** Items for the pages or terms above it on the site, wherever they are in the menu. */
  above: MenuItem[];
  /** Items for its parent page or term, and for the terms that it is filed under. */
  parents: MenuItem[];
  filedUnder: MenuItem[];
  /** Custom links to the front page, when that is shown with an extra query. */
  nearHome: MenuItem[];
  /** The post type or taxonomy, and the post or term id, as far as they are known. */
  object?: string;
  id?: number;
}

/** On the site's root these make WordPress show something other than the front page. */
const ROUTING_QUERY = /(^|&)(s|p|page_id|cat|tag|author|post_type)=/;

export function locate({ items, site }: Menu, current: Current): Location {
  const { byPath } = indexOf(items);
  const isUrl = typeof current === 'string';
  const queried: CurrentObject = isUrl ? { url: current } : current;
  const url = splitUrl(urlOf(current));
  const home = splitUrl(site?.url ?? '');
  const inSubfolder = url.host ? url.host === home.host : !byPath.has(url.path);
  const path =
    inSubfolder && (url.path + '/').startsWith(home.path + '/')
      ? url.path.slice(home.path.length) || '/'
      : url.path;
  const query = url.query ? url.query.split('&') : [];
  const isRouted = path === '/' && ROUTING_QUERY.test(url.query);

  const candidates = [
    ...(byPath.get(path) ?? []),
    ...((url.host && byPath.get(url.host + url.path)) || []),
  ].filter(([, pairs]) => (pairs[0] || !isRouted) && pairs.every((pair) => query.includes(pair)));
  const mostPairs = candidates.reduce((most, [, pairs]) => Math.max(most, pairs.length), 0);
  // Given the queried object, a custom link must match the whole query, as in WordPress.
  const byUrl = candidates
    .filter(([item, pairs]) => pairs.length === (isUrl || isObjectItem(item) ? mostPairs : query.length))
    .map(([item]) => item);
  const nearHome = candidates.map(([item]) => item).filter((item) => !isUrl && isHomeLink(item));

  if (queried.type) return { ...locateObject(items, queried, byUrl), nearHome };

  const standIn = byUrl.find(isObjectItem);
  const above: MenuItem[] = [];
  let parents: MenuItem[] | undefined;
  for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
    const found = (byPath.get(path.slice(0, end)) ?? [])
      .map(([item]) => item)
      .filter(
        (item) =>
          (isPageItem(item) || (item.type === standIn?.type && item.object === standIn.object)) &&
          !isPost(item, site?.frontPageId),
      );
    parents ??= found.filter((item) => item.object === standIn?.object);
    above.push(...found);
  }
  const object = standIn?.object ?? above[0]?.object;
  return {
    matches: byUrl,
    above,
    parents: parents ?? [],
    filedUnder: [],
    nearHome,
    object,
    id: standIn?.objectId,
  };
}

function locateObject(
  items: MenuItem[],
  queried: CurrentObject,
  byUrl: MenuItem[],
): Omit<Location, 'nearHome'> {
  const { type, object, ancestorIds = [] } = queried;
  const id = queried.id && +queried.id;
  const terms = (queried.terms ?? []).filter((term) => term.taxonomy !== 'post_tag' && object !== 'page');
  const isSameKind = (item: MenuItem): boolean =>
    item.type === type && (type === 'post_type' || item.object === object);
  const termItems = items.filter((item) => item.type === 'taxonomy');

  const matches = items.filter((item) =>
    item.type === 'post_type_archive' && item.object
      ? isSameKind(item)
      : isObjectItem(item) && item.objectId && id
        ? isSameKind(item) && item.objectId === id
        : byUrl.includes(item),
  );
  const filedUnder = termItems.filter((item) => terms.some((term) => term.id === item.objectId));
  const above = [
    ...items.filter((item) => isSameKind(item) && ancestorIds.includes(item.objectId!)),
    ...termItems.filter((item) =>
      terms.some(
        (term) => term.taxonomy === item.object && [term.id, ...term.ancestorIds].includes(item.objectId!),
      ),
    ),
  ];
  // WordPress compares bare ids here, so a page and a term that share a number both count.
  const parentIds = [
    matches.some(isObjectItem) && ancestorIds[0],
    ...filedUnder.map((item) => item.objectId),
  ];
  const parents = items.filter((item) => item.objectId && parentIds.includes(item.objectId));
  return { matches, above, parents, filedUnder, object, id };
}
