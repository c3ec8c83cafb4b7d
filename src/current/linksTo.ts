import { indexOf, type IndexedLink } from '../menu/menuIndex.js';
import type { Menu } from '../menu/types.js';
import { splitUrl, type UrlParts } from '../menu/urlKey.js';

/** On the site's root these make WordPress show something other than the front page. */
const ROUTING_PARAMETERS = new Set(['s', 'p', 'page_id', 'cat', 'tag', 'author', 'post_type']);

export interface LinksToUrl {
  /** The URL's path, without the site's subfolder. */
  path: string;
  /** The `name=value` pairs of its query. */
  queryPairs: string[];
  /** The menu's links to that path whose own query pairs are all among those. */
  links: IndexedLink[];
}

function pathOnSite({ items, site }: Menu, url: UrlParts): string {
  const home = splitUrl(site?.url ?? '');
  // A bare path that the menu knows has no subfolder in it, even if it starts like one.
  const mayHaveFolder = url.host ? url.host === home.host : !indexOf(items).byPath.has(url.path);
  const hasFolder = mayHaveFolder && `${url.path}/`.startsWith(`${home.path}/`);
  return hasFolder ? url.path.slice(home.path.length) || '/' : url.path;
}

const isRoutingPair = (pair: string): boolean => ROUTING_PARAMETERS.has(pair.slice(0, pair.indexOf('=')));

export function findLinksTo(menu: Menu, address: string): LinksToUrl {
  const { byPath } = indexOf(menu.items);
  const url = splitUrl(address);
  const path = pathOnSite(menu, url);
  const queryPairs = url.query ? url.query.split('&') : [];
  const isRoutedByQuery = path === '/' && queryPairs.some(isRoutingPair);

  const relative = byPath.get(path) ?? [];
  const absolute = url.host ? (byPath.get(url.host + url.path) ?? []) : [];
  const links = [...relative, ...absolute].filter((link) =>
    link.queryPairs.length === 0
      ? !isRoutedByQuery
      : link.queryPairs.every((pair) => queryPairs.includes(pair)),
  );
  return { path, queryPairs, links };
}
