import { indexOf, type IndexedLink } from '../menu/menuIndex.js';
import type { Menu } from '../menu/types.js';
import { findLinksTo, type PageAddress } from './linksTo.js';
import { findNearLinks, nameOf } from './nearLinks.js';

/** WordPress's own names for what to show, and WooCommerce's. */
const QUERY_VARIABLES = new Set([
  ...[
    's',
    'p',
    'page_id',
    'pagename',
    'name',
    'post_type',
    'attachment',
    'attachment_id',
    'subpost',
    'subpost_id',
  ],
  ...[
    'cat',
    'category_name',
    'tag',
    'taxonomy',
    'term',
    'post_format',
    'author',
    'author_name',
    'feed',
    'error',
  ],
  ...['m', 'w', 'year', 'monthnum', 'day', 'hour', 'minute', 'second', 'product', 'product_brand'],
]);
/** How plugins name their taxonomies. */
const TAXONOMY_NAME = /[_-](cat|category|tag)$|^pa_/;

/** Whether, on the site's root, the query makes WordPress show something else than the front page. */
function isAnotherPage({ items }: Menu, { path, queryPairs }: PageAddress): boolean {
  if (path !== '/') return false;
  const isInMenu = (name: string): boolean =>
    items.some(({ type, object }) => type !== 'custom' && object === name && name !== 'page');
  return queryPairs
    .map(nameOf)
    .some((name) => QUERY_VARIABLES.has(name) || TAXONOMY_NAME.test(name) || isInMenu(name));
}

/** `/#` is what an editor gives a parent that only opens its submenu. */
const PLACEHOLDER_AT_ROOT = /^(https?:\/\/[^/]+)?\/?#[!0]?$/;

function thatLeadThere(menu: Menu, address: PageAddress, links: IndexedLink[]): IndexedLink[] {
  const needsQuery = isAnotherPage(menu, address);
  return links.filter(({ item, queryPairs }) => {
    const onlyOpens = PLACEHOLDER_AT_ROOT.test(item.href ?? '') && indexOf(menu.items).parentIds.has(item.id);
    return !onlyOpens && (!needsQuery || queryPairs.some((pair) => nameOf(pair) !== 'lang'));
  });
}

export const exactLinksTo = (menu: Menu, address: PageAddress): IndexedLink[] =>
  thatLeadThere(menu, address, findLinksTo(menu, address));

export const nearLinksTo = (menu: Menu, address: PageAddress): IndexedLink[] =>
  thatLeadThere(menu, address, findNearLinks(menu, address));
