import { sortPages } from './sortPages.js';
import { hasParentIn, withDescendants } from './subtrees.js';
import type { MenuItem } from '../menu/types.js';
import { walk } from '../tree/walk.js';
import type { TreeNode } from '../tree/types.js';

/** A page id, a list of them, or WordPress's comma-separated string. */
export type PageIds = number | string | readonly (number | string)[];

export interface PageSelection {
  /** Lists only what lies below this page. */
  childOf?: number | string;
  /** Leaves these pages out. Their children become orphans. */
  exclude?: PageIds;
  /** Leaves these pages out with everything below them. */
  excludeTree?: PageIds;
  /** Lists only these pages. `childOf` and `exclude` are then ignored. */
  include?: PageIds;
  /** Lists only pages by these users. */
  authors?: PageIds;
  /**
   * One or more of `post_title`, `menu_order`, `post_date`, `post_modified`, `post_name`, `post_author`, `post_parent` and `ID`.
   * @default 'menu_order, post_title'
   */
  sortColumn?: string;
  /** @default 'ASC' */
  sortOrder?: 'ASC' | 'DESC' | 'asc' | 'desc';
}

const toSet = (ids: PageIds = []): Set<string> => new Set(String(ids).match(/[^\s,]+/g));

const inTreeOrder = (nodes: TreeNode<MenuItem>[]): MenuItem[] =>
  nodes.flatMap((node) => [node.item, ...inTreeOrder(node.children)]);

function pagesBelow(pages: MenuItem[], rootId: string): MenuItem[] {
  const ids = withDescendants(pages, [rootId]);
  const branch = pages.filter((page) => hasParentIn(ids, page));
  return inTreeOrder(walk(branch, { parent: ({ parentId }) => (parentId === rootId ? null : parentId) }));
}

/** The pages that `wp_list_pages()` would hand to its walker, in its order. */
export function selectPages(all: MenuItem[], selection: PageSelection): MenuItem[] {
  const { childOf, sortColumn, sortOrder } = selection;
  const included = toSet(selection.include);
  const excluded = toSet(selection.exclude);
  const authors = toSet(selection.authors);

  let pages = all.filter(({ id }) => (included.size > 0 ? included.has(id) : !excluded.has(id)));
  if (authors.size > 0) pages = pages.filter(({ page }) => authors.has(String(page?.author)));
  // `readPages` has put them in the default order, which a Home link or a grouping may have changed on purpose.
  if (sortColumn || sortOrder) pages = sortPages(pages, sortColumn, sortOrder);
  if (childOf && childOf !== '0' && included.size === 0) pages = pagesBelow(pages, String(childOf));
  const pruned = withDescendants(pages, toSet(selection.excludeTree));
  return pages.filter(({ id }) => !pruned.has(id));
}
