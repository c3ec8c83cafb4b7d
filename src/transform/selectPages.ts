import { sortPages } from './sortPages.js';
import { withDescendants } from './subtrees.js';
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

const toSet = (ids: PageIds = []): Set<string> => new Set(`${ids}`.match(/[^\s,]+/g));

const inTreeOrder = (nodes: TreeNode<MenuItem>[]): MenuItem[] =>
  nodes.flatMap((node) => [node.item, ...inTreeOrder(node.children)]);

/** The pages that `wp_list_pages()` would hand to its walker, in its order. */
export function selectPages(all: MenuItem[], selection: PageSelection): MenuItem[] {
  const { childOf, sortColumn, sortOrder } = selection;
  const [include, exclude, authors] = [
    toSet(selection.include),
    toSet(selection.exclude),
    toSet(selection.authors),
  ];
  let pages = all.filter(
    ({ id, page }) =>
      (include.size ? include.has(id) : !exclude.has(id)) &&
      (!authors.size || authors.has(`${page?.author}`)),
  );
  // `readPages` has put them in the default order, which a Home link or a grouping may have changed on purpose.
  if (sortColumn || sortOrder) pages = sortPages(pages, sortColumn, sortOrder);
  if (childOf && childOf !== '0' && !include.size) {
    const below = withDescendants(pages, [`${childOf}`]);
    const branch = pages.filter(({ parentId }) => below.has(parentId!));
    pages = inTreeOrder(walk(branch, { parent: ({ parentId }) => parentId !== `${childOf}` && parentId }));
  }
  const pruned = withDescendants(pages, toSet(selection.excludeTree));
  return pages.filter(({ id }) => !pruned.has(id));
}
