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
const reader =
  <T>(field: Field<T>) =>
  (item: T): unknown => {
    const id = typeof field === 'function' ? field(item) : item[field];
    return typeof id === 'string' && `${+id}` === id ? +id : id;
  };

const toNode = <T>(item: T, index: number): TreeNode<T> => ({
  item,
  children: [],
  depth: 0,
  index,
  hasChildren: false,
  isOrphan: false,
});

export function plant<T>(items: readonly T[], { id, parent, depth }: WalkOptions<T>): Forest<T> {
  const parentOf = reader(parent ?? ('parentId' as keyof T));
  const top: TreeNode<T>[] = [];
  const waiting: Forest<T>['waiting'] = new Map();
  for (const item of items) {
    const key = depth !== -1 && parentOf(item);
    let group = key ? waiting.get(key) : top;
    if (!group) waiting.set(key, (group = []));
    group.push(toNode(item, group.length));
  }
  return { top, waiting, parentOf, idOf: reader(id ?? ('id' as keyof T)) };
}

/** Hangs the waiting groups under `roots`. Groups below `limit` are used up too, unless `keepCut`. */
export function grow<T>(
  { waiting, idOf }: Forest<T>,
  roots: TreeNode<T>[],
  limit = 0,
  keepCut?: boolean,
): void {
  const levels = [roots];
  for (const level of levels) {
    for (const node of level) {
      const id = idOf(node.item);
      const group = waiting.get(id);
      if (!group) continue;
      const depth = node.depth + 1;
      node.hasChildren = true;
      if (!limit || depth < limit) node.children = group;
      else if (keepCut) continue;
      waiting.delete(id);
      for (const child of group) child.depth = depth;
      levels.push(group);
    }
  }
}

const leftOver = <T>({ waiting }: Forest<T>): TreeNode<T>[] => [...waiting.values()].flat();

export function renumber<T>(nodes: TreeNode<T>[]): TreeNode<T>[] {
  nodes.forEach((node, index) => (node.index = index));
  return nodes;
}

function adopt<T>(nodes: TreeNode<T>[], orphan: TreeNode<T>): void {
  orphan.isOrphan = true;
  orphan.index = nodes.push(orphan) - 1;
}

export function appendOrphans<T>(forest: Forest<T>, nodes: TreeNode<T>[]): void {
  for (const orphan of leftOver(forest)) adopt(nodes, orphan);
}

export function promoteOrphans<T>(forest: Forest<T>, nodes: TreeNode<T>[], limit?: number): void {
  const { waiting, idOf, parentOf } = forest;
  const orphans = leftOver(forest);
  const byId = new Map(orphans.map((node) => [idOf(node.item), node]));
  const climbed = new Set<TreeNode<T>>();
  for (let node of orphans) {
    if (node.depth || node.isOrphan) continue;
    // Climb to where the branch broke off, or once round a cycle.
    let above: TreeNode<T> | undefined;
    while (!climbed.has(node) && (above = byId.get(parentOf(node.item)))) {
      climbed.add(node);
      node = above;
    }
    if (above) {
      const rest = waiting.get(parentOf(node.item))!.filter((sibling) => sibling !== node);
      if (rest[0]) waiting.set(parentOf(node.item), renumber(rest));
      else waiting.delete(parentOf(node.item));
    }
    adopt(nodes, node);
    grow(forest, [node], limit);
  }
}
