import { isPost } from '../menu/item.js';
import { locate } from './locate.js';
import { mark, type Marks } from './marks.js';
import { ancestorsOf } from '../menu/menuIndex.js';
import type { Current, Menu } from '../menu/types.js';

/** The classes that `wp_list_pages()` adds for the page being shown. `pages` is the whole list. */
export function markPages(pages: Menu, current: Current): Marks {
  const { matches, above, object } = locate(pages, current);
  const queried = typeof current === 'string' ? undefined : current;
  const [page] = matches;
  const ancestors = page ? ancestorsOf(pages.items, page) : above;
  const parent = page ? ancestors[0] : above.find((item) => isPost(item, queried?.ancestorIds?.[0]));
  const marks: Marks = new Map();
  for (const item of new Set([...ancestors, ...(queried?.type ? above : [])]))
    mark(marks, item, 'current_page_ancestor', 'isCurrentAncestor');
  if (parent) mark(marks, parent, 'current_page_parent', 'isCurrentParent');
  if (page) mark(marks, page, 'current_page_item', 'isCurrent');

  // Only a post type without a hierarchy is filed under terms.
  const isInAHierarchy = queried?.type
    ? queried.type === 'post_type' && object !== 'post' && !queried.terms
    : !!object;
  const postsPage = pages.items.find((item) => isPost(item, pages.site?.postsPageId));
  if (postsPage && !isInAHierarchy) mark(marks, postsPage, 'current_page_parent');
  return marks;
}
