/** A property of an item, or a function that reads the value from it. */
export type Field<T> = keyof T | ((item: T) => unknown);

/**
 * What happens to items that cannot be reached from the top level.
 * `'append'` lists them flat at the end, as WordPress does; `'promote'` keeps their subtrees.
 */
export type OrphanRule = 'append' | 'promote' | 'drop';

export interface WalkOptions<T> {
  /** @default 'id' */
  id?: Field<T>;
  /** @default 'parentId' */
  parent?: Field<T>;
  /**
   * Levels to show: 0 for all, -1 for a flat list.
   * @default 0
   */
  depth?: number;
  /** @default 'append' */
  orphans?: OrphanRule;
}

export interface PagedWalkOptions<T> extends WalkOptions<T> {
  /** Counted from 1. Below 1, everything is on one page. */
  page: number;
  /** Top-level items on a page; all items count at depth -1. */
  perPage: number;
  reverseTopLevel?: boolean;
  reverseChildren?: boolean;
}

export interface TreeNode<T> {
  item: T;
  children: TreeNode<T>[];
  /** 0 at the top level. */
  depth: number;
  /** Position among its siblings. */
  index: number;
  /** Stays true where the depth limit cut the children off. */
  hasChildren: boolean;
  isOrphan: boolean;
}

export interface TreePage<T> {
  nodes: TreeNode<T>[];
  pageCount: number;
}
