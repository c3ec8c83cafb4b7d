import type { Field, TreeNode, WalkOptions } from './types.js';

/** Items grouped by parent. A group leaves `waiting` when a node takes it, so none is shown twice. */
export interface Forest<T> {
  top: TreeNode<T>[];
  waiting: Record<string, TreeNode<T>[] | undefined>;
  /** Parent ids in order of first appearance, which an object's numeric keys would not keep. */
  parents: string[];
  idOf: (item: T) => string;
  parentOf: (item: T) => string;
}

const reader = <T>(field: Field<T>): ((item: T) => string) =>
  (typeof field === 'function' ? field : (item: T): unknown => item[field]) as (item: T) => string;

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
  const parents: string[] = [];
  // Object keys make 12 and '12' one id at no cost.
  const waiting: Forest<T>['waiting'] = Object.create(null);
  for (const item of items) {
    const key = depth !== -1 && parentOf(item);
    let group = key && key !== '0' ? waiting[key] : top;
    if (!group) {
      waiting[key as string] = group = [];
      parents.push(key as string);
    }
    group.push(toNode(item, group.length));
  }
  return { top, waiting, parents, parentOf, idOf: reader(id ?? ('id' as keyof T)) };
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
      const group = waiting[id];
      if (!group) continue;
      const depth = node.depth + 1;
      node.hasChildren = true;
      if (!limit || depth < limit) node.children = group;
      else if (keepCut) continue;
      waiting[id] = undefined;
      for (const child of group) child.depth = depth;
      levels.push(group);
    }
  }
}

const leftOver = <T>({ parents, waiting }: Forest<T>): TreeNode<T>[] =>
  parents.flatMap((parent) => waiting[parent] ?? []);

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
  const byId = new Map(orphans.map((node) => ['' + idOf(node.item), node]));
  const climbed = new Set<TreeNode<T>>();
  for (let node of orphans) {
    if (node.depth || node.isOrphan) continue;
    // Climb to where the branch broke off, or once round a cycle.
    let above: TreeNode<T> | undefined;
    while (!climbed.has(node) && (above = byId.get('' + parentOf(node.item)))) {
      climbed.add(node);
      node = above;
    }
    if (above) {
      const rest = waiting[parentOf(node.item)]!.filter((sibling) => sibling !== node);
      rest.forEach((sibling, index) => (sibling.index = index));
      waiting[parentOf(node.item)] = rest[0] && rest;
    }
    adopt(nodes, node);
    grow(forest, [node], limit);
  }
}
