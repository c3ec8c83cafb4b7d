import { customItem, isPost } from '../menu/item.js';
import type { Menu } from '../menu/types.js';
import { toUrlKey } from '../menu/urlKey.js';

/** Puts a Home link first, as `wp_page_menu()` does with `show_home`. The front page is not listed twice. */
export function withHomeLink(pages: Menu, label = 'Home', href = '/'): Menu {
  const front = pages.items.find((item) => isPost(item, pages.site?.frontPageId) || item.href === href);
  const home = {
    ...(front ?? { ...customItem('home', label, href), urlKey: toUrlKey(href) }),
    label,
    parentId: null,
  };
  delete home.markup;
  return { ...pages, items: [home, ...pages.items.filter((item) => item !== front)] };
}
