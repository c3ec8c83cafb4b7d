import type { OrphanRule, TreeNode } from '../tree/types.js';
import { walk } from '../tree/walk.js';
import { checkItemCount, checkLevel } from './limits.js';
import type { MenuItem } from './types.js';
import { toUrlKey } from './urlKey.js';

export type MenuNode = TreeNode<MenuItem>;

export interface IndexedLink {
  item: MenuItem;
  /** The `name=value` pairs of the link's query. */
  queryPairs: string[];
}

/** Look-ups over one list of items. Built once, so that a new `current` costs little. */
export interface MenuIndex {
  byId: Map<string | null, MenuItem>;
  byPath: Map<string, IndexedLink[]>;
  parentIds: Set<string | null>;
  /** By depth and orphan rule. */
  trees: Map<string, MenuNode[]>;
}

const indexes = new WeakMap<readonly MenuItem[], MenuIndex>();

function buildIndex(items: readonly MenuItem[]): MenuIndex {
  const index: MenuIndex = { byId: new Map(), byPath: new Map(), parentIds: new Set(), trees: new Map() };
  for (const item of items) {
    index.byId.set(item.id, item);
    index.parentIds.add(item.parentId);
    const key = item.urlKey ?? toUrlKey(item.href) ?? '';
    const [path, query] = key.includes('?') ? key.split('?') : [key];
    // A language switcher's item links to the page being shown, but is never the current item.
    if (!path || item.lang) continue;
    const links = index.byPath.get(path) ?? [];
    links.push({ item, queryPairs: query ? query.split('&') : [] });
    index.byPath.set(path, links);
  }
  return index;
}

export function indexOf(items: readonly MenuItem[]): MenuIndex {
  const index = indexes.get(items) ?? buildIndex(items);
  indexes.set(items, index);
  return index;
}

/** A stored menu may reach a component without being read, and rendering goes as deep as its tree. */
function buildTree(items: readonly MenuItem[], depth: number, orphans: OrphanRule): MenuNode[] {
  checkItemCount(items.length);
  const tree = walk(items, { depth, orphans });
  checkDepth(tree, 1);
  return tree;
}

function checkDepth(nodes: MenuNode[], level: number): void {
  checkLevel(level);
  for (const { children } of nodes) if (children.length > 0) checkDepth(children, level + 1);
}

export function treeOf(items: readonly MenuItem[], depth = 0, orphans: OrphanRule = 'append'): MenuNode[] {
  const { trees } = indexOf(items);
  const key = `${depth} ${orphans}`;
  const tree = trees.get(key) ?? buildTree(items, depth, orphans);
  trees.set(key, tree);
  return tree;
}

/** The items above `item`, nearest first. */
export function ancestorsOf(items: readonly MenuItem[], item: MenuItem): MenuItem[] {
  const { byId } = indexOf(items);
  const ancestors = new Set<MenuItem>();
  let parent = byId.get(item.parentId);
  while (parent && !ancestors.has(parent)) {
    ancestors.add(parent);
    parent = byId.get(parent.parentId);
  }
  return [...ancestors];
}
