import type { Field, TreeNode, WalkOptions } from './types.js';

/** Items grouped by parent. A group leaves `waiting` when a node takes it, so none is shown twice. */
export interface Forest<T> {
  top: TreeNode<T>[];
  /** By parent id, in order of first appearance. */
  waiting: Map<unknown, TreeNode<T>[]>;
  idOf: (item: T) => unknown;
  parentOf: (item: T) => unknown;
}

/** Reads an id so that 12 and '12' are one key. Numbers are the faster keys. */
function idReader<T>(field: Field<T>): (item: T) => unknown {
  return (item) => {
    const id = typeof field === 'function' ? field(item) : item[field];
    const isNumeric = typeof id === 'string' && String(Number(id)) === id;
    return isNumeric ? Number(id) : id;
  };
}

/** From an attribute or a setting it may come as text. */
export const depthOf = ({ depth }: { depth?: number | string }): number => Number(depth ?? 0);

export function groupByParent<T>(items: readonly T[], options: WalkOptions<T>): Forest<T> {
  const idOf = idReader(options.id ?? ('id' as keyof T));
  const parentOf = idReader(options.parent ?? ('parentId' as keyof T));
  const isFlat = depthOf(options) === -1;
  const top: TreeNode<T>[] = [];
  const waiting = new Map<unknown, TreeNode<T>[]>();
  for (const item of items) {
    const parentId = isFlat ? undefined : parentOf(item);
    let group = parentId ? waiting.get(parentId) : top;
    if (!group) {
      group = [];
      waiting.set(parentId, group);
    }
    group.push({ item, children: [], depth: 0, index: group.length, hasChildren: false, isOrphan: false });
  }
  return { top, waiting, idOf, parentOf };
}

interface AttachOptions {
  /** Levels to show; 0 for all. */
  depth: number;
  /** Leaves the groups that `depth` cuts off waiting. Otherwise they are used up unseen. */
  keepCutOff?: boolean;
}

/** Hangs the waiting groups under `roots`, level by level. */
export function attachDescendants<T>(forest: Forest<T>, roots: TreeNode<T>[], options: AttachOptions): void {
  const { waiting, idOf } = forest;
  const queue = [roots];
  for (const siblings of queue) {
    for (const node of siblings) {
      const id = idOf(node.item);
      const children = waiting.get(id);
      if (!children) continue;
      node.hasChildren = true;
      const childDepth = node.depth + 1;
      const isShown = !options.depth || childDepth < options.depth;
      if (!isShown && options.keepCutOff) continue;
      if (isShown) node.children = children;
      waiting.delete(id);
      for (const child of children) child.depth = childDepth;
      queue.push(children);
    }
  }
}

export function renumber<T>(siblings: TreeNode<T>[]): TreeNode<T>[] {
  siblings.forEach((node, index) => {
    node.index = index;
  });
  return siblings;
}
