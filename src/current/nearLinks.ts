// Links that a visitor takes for the page's, where no link is exactly that.
import { indexOf, type IndexedLink } from '../menu/menuIndex.js';
import type { Menu } from '../menu/types.js';
import type { PageAddress } from './linksTo.js';

const TRACKING_PARAMETER =
  /^(utm_\w+|(mtm|pk|mc|hsa)_\w+|(fb|g|d|ms|y|tt|tw)cl(k)?id|_g[al]|ref|referrer|source|src|campaign)$/i;

export const nameOf = (pair: string): string => pair.slice(0, pair.indexOf('='));

const linksByLowerCase = new WeakMap<Menu['items'], Map<string, IndexedLink[]>>();

function inAnyCase({ items }: Menu, path: string): IndexedLink[] {
  let links = linksByLowerCase.get(items);
  if (!links) {
    links = new Map();
    for (const [key, atPath] of indexOf(items).byPath)
      links.set(key.toLowerCase(), [...(links.get(key.toLowerCase()) ?? []), ...atPath]);
    linksByLowerCase.set(items, links);
  }
  return links.get(path.toLowerCase()) ?? [];
}

/** Letter case and tracking do not count. Nor does `lang`, unless the address has one: a router's pathname lacks it. */
export function findNearLinks(menu: Menu, { path, queryPairs }: PageAddress): IndexedLink[] {
  const hasLanguage = queryPairs.some((pair) => nameOf(pair) === 'lang');
  const counts = (pair: string): boolean =>
    !TRACKING_PARAMETER.test(nameOf(pair)) && (hasLanguage || nameOf(pair) !== 'lang');
  return inAnyCase(menu, path)
    .map((link) => ({ ...link, queryPairs: link.queryPairs.filter(counts) }))
    .filter((link) => link.queryPairs.every((pair) => queryPairs.includes(pair)));
}
