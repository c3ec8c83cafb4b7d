import { indexOf } from '../menu/menuIndex.js';
import type { Menu, MenuItem } from '../menu/types.js';
import { hashOf } from '../menu/urlKey.js';
import { isLanguageHome } from './languageHome.js';
import { closestOf, type PageAddress } from './linksTo.js';
import { locateByPath } from './locateByPath.js';
import type { PageLocation } from './location.js';
import { sectionsByPath } from './sections.js';
import { exactLinksTo, nearLinksTo } from './visitorLinks.js';

const STATIC_FILE_ENDING = /(\/index)?\.html?$/;
const PAGE_NUMBER = /\/(page\/|comment-page-)\d+$/;

/** The paths under which a menu may have the page, the likeliest first. */
function spellingsOf(path: string): string[] {
  const plain = path.replace(STATIC_FILE_ENDING, '');
  const firstPage = plain.replace(PAGE_NUMBER, '');
  return [path, plain || '/', firstPage || '/', `${firstPage}.html`];
}

/** The items that link to the page, or to a place on it. */
export function itemsOnPage(menu: Menu, address: PageAddress): { path: string; items: MenuItem[] } {
  for (const findLinks of [exactLinksTo, nearLinksTo]) {
    for (const path of spellingsOf(address.path)) {
      const links = findLinks(menu, { ...address, path });
      if (links.length > 0) return { path, items: closestOf(links) };
    }
  }
  return { path: address.path, items: [] };
}

/** The items whose link is only an anchor, and so holds on every page. */
export const bareAnchorsOf = ({ items }: Menu): MenuItem[] =>
  items.filter(({ href }) => href?.startsWith('#'));

/** The link to the anchor in the address if there is one, else the link to the page as a whole. */
function chooseByHash(menu: Menu, onPage: MenuItem[], { path, hash }: PageAddress): MenuItem[] {
  const bareAnchors = hash ? bareAnchorsOf(menu) : [];
  const toAnchor = [...onPage, ...bareAnchors].filter(({ href }) => hashOf(href) === hash);
  if (toAnchor.length > 0) return toAnchor;
  const toPage = onPage.filter(({ href }) => !hashOf(href));
  // Where `/contact/#form` is the only way to its page, it stands for the page.
  const isOnlyWay = onPage.length === 1 && path !== '/' && !isLanguageHome(menu, path);
  return isOnlyWay ? onPage : toPage;
}

/** What a visitor expects to see highlighted at an address. */
export function locateForVisitor(menu: Menu, given: PageAddress): PageLocation {
  const { path, items: onPage } = itemsOnPage(menu, given);
  const address = { ...given, path };
  const matches = chooseByHash(menu, onPage, address);
  // With none of a page's anchors current, the item that holds them still is its section.
  const holders =
    matches.length > 0 ? [] : onPage.flatMap((item) => indexOf(menu.items).byId.get(item.parentId) ?? []);
  const sections = [holders, ...sectionsByPath(menu, address)];

  const location = locateByPath(menu, path, matches);
  const isSection = (item: MenuItem): boolean => sections.some((group) => group.includes(item));
  const { above, parents } = location;
  return {
    ...location,
    above: above.filter(isSection),
    parents: parents.filter(isSection),
    nearHome: [],
    sections,
  };
}
