import { walk } from '../tree/walk.js';
import type { OrphanRule, TreeNode } from '../tree/types.js';
import type { MenuItem } from './types.js';
import { toUrlKey } from './urlKey.js';

export type MenuNode = TreeNode<MenuItem>;

/** Look-ups over one list of items. Built once, so that a new `current` costs little. */
export interface MenuIndex {
  byId: Map<string | null, MenuItem>;
  /** The items at each path, with the query pairs that each asks for. */
  byPath: Map<string, [MenuItem, string[]][]>;
  parentIds: Set<string | null>;
  trees: Record<string, MenuNode[]>;
}

const indexes = new WeakMap<readonly MenuItem[], MenuIndex>();

export function indexOf(items: readonly MenuItem[]): MenuIndex {
  let index = indexes.get(items);
  if (index) return index;
  indexes.set(items, (index = { byId: new Map(), byPath: new Map(), parentIds: new Set(), trees: {} }));
  for (const item of items) {
    index.byId.set(item.id, item);
    index.parentIds.add(item.parentId);
    const [path, query] = (item.urlKey ?? toUrlKey(item.href) ?? '').split('?');
    // A language switcher's item links to the page being shown, but is never the current item.
    if (!path || item.lang) continue;
    if (!index.byPath.has(path)) index.byPath.set(path, []);
    index.byPath.get(path)!.push([item, query ? query.split('&') : []]);
  }
  return index;
}

export const treeOf = (items: readonly MenuItem[], depth?: number, orphans?: OrphanRule): MenuNode[] =>
  (indexOf(items).trees[`${depth}${orphans}`] ??= walk(items, { depth, orphans }));

/** The items above `item`, nearest first. */
export function ancestorsOf(items: readonly MenuItem[], item: MenuItem): MenuItem[] {
  const { byId } = indexOf(items);
  const found = new Set<MenuItem>();
  for (let up = byId.get(item.parentId); up && !found.has(up); up = byId.get(up.parentId)) found.add(up);
  return [...found];
}
