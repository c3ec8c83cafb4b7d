import { isQueriedObject } from '../menu/currentUrl.js';
import { isPost } from '../menu/item.js';
import { ancestorsOf } from '../menu/menuIndex.js';
import type { Current, CurrentObject, CurrentOptions, Menu } from '../menu/types.js';
import { locate } from './locate.js';
import { mark, type Marks } from './marks.js';

/** Only a post type without a hierarchy is filed under terms. */
const isHierarchicalPost = ({ type, object, terms }: CurrentObject): boolean =>
  type === 'post_type' && object !== 'post' && !terms;

/** The classes that `wp_list_pages()` adds for the page being shown. `pages` is the whole list. */
export function markPages(pages: Menu, current: Current, options: CurrentOptions): Marks {
  const { matches, above, object, sections } = locate(pages, current, options);
  const queried = isQueriedObject(current) && current.type ? current : undefined;
  const [page] = matches;
  const ancestors = page ? ancestorsOf(pages.items, page) : above;
  const parent = page ? ancestors[0] : above.find((item) => isPost(item, queried?.ancestorIds?.[0]));

  const marks: Marks = new Map();
  // The queried object's ids reach across a page that is missing from the list.
  for (const item of queried ? [...ancestors, ...above] : ancestors) {
    mark(marks, item, 'current_page_ancestor', 'isCurrentAncestor');
  }
  if (parent) mark(marks, parent, 'current_page_parent', 'isCurrentParent');
  if (page) mark(marks, page, 'current_page_item', 'isCurrent');

  const isInAHierarchy = queried ? isHierarchicalPost(queried) : Boolean(object);
  const postsPage = pages.items.find((item) => isPost(item, pages.site?.postsPageId));
  if (postsPage && !isInAHierarchy) mark(marks, postsPage, 'current_page_parent');
  if (queried) for (const item of sections.flat()) mark(marks, item, undefined, 'isCurrentAncestor');
  return marks;
}
