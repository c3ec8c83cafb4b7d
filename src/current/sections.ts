// What a visitor takes a page to lie under.
import { isPost } from '../menu/item.js';
import type { CurrentObject, Menu, MenuItem } from '../menu/types.js';
import { hashOf } from '../menu/urlKey.js';
import { isLanguageHome } from './languageHome.js';
import { findLinksTo, type PageAddress } from './linksTo.js';
import { pathsAbove } from './locateByPath.js';
import { findNearLinks } from './nearLinks.js';

/** The items for each folder of the address, the nearest first. No home page is among them. */
export function sectionsByPath(menu: Menu, address: PageAddress): MenuItem[][] {
  const isSection = (item: MenuItem): boolean => !hashOf(item.href) && !isPost(item, menu.site?.frontPageId);
  return pathsAbove(address.path)
    .filter((path) => !isLanguageHome(menu, path))
    .map((path) => {
      const exact = findLinksTo(menu, { ...address, path });
      const links = exact.length > 0 ? exact : findNearLinks(menu, { ...address, path });
      return links.map(({ item }) => item).filter(isSection);
    });
}

/** A post lies under the posts page, and a custom post under its archive. WPGraphQL tells an archive only by its path. */
export function sectionsOfPost(
  menu: Menu,
  { type, object }: CurrentObject,
  address: PageAddress,
): MenuItem[][] {
  if (type !== 'post_type' || object === 'page') return [];
  const listsIt = (item: MenuItem): boolean =>
    object === 'post'
      ? isPost(item, menu.site?.postsPageId)
      : item.type === 'post_type_archive' && item.object === object;
  return [menu.items.filter(listsIt), ...sectionsByPath(menu, address)];
}
