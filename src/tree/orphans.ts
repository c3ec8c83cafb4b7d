import { attachDescendants, renumber, type Forest } from './forest.js';
import type { TreeNode } from './types.js';

const leftOver = <T>({ waiting }: Forest<T>): TreeNode<T>[] => [...waiting.values()].flat();

function addToTopLevel<T>(topLevel: TreeNode<T>[], orphan: TreeNode<T>): void {
  orphan.isOrphan = true;
  orphan.index = topLevel.length;
  topLevel.push(orphan);
}

/** Lists the nodes that nothing has taken after the top level, flat. */
export function appendOrphans<T>(forest: Forest<T>, topLevel: TreeNode<T>[]): void {
  for (const orphan of leftOver(forest)) addToTopLevel(topLevel, orphan);
}

function removeFromSiblings<T>({ waiting, parentOf }: Forest<T>, node: TreeNode<T>): void {
  const parentId = parentOf(node.item);
  const others = (waiting.get(parentId) ?? []).filter((sibling) => sibling !== node);
  if (others.length > 0) waiting.set(parentId, renumber(others));
  else waiting.delete(parentId);
}

/** Puts each branch that broke off after the top level, with its subtree. */
export function promoteOrphans<T>(forest: Forest<T>, topLevel: TreeNode<T>[], depth: number): void {
  const orphans = leftOver(forest);
  const byId = new Map(orphans.map((node) => [forest.idOf(node.item), node]));

  /** Climbs to where the branch broke off. A cycle is broken where the climb comes round. */
  function findBranchRoot(start: TreeNode<T>): TreeNode<T> {
    const climbed = new Set<TreeNode<T>>();
    let node = start;
    while (!climbed.has(node)) {
      const parent = byId.get(forest.parentOf(node.item));
      if (!parent) return node;
      climbed.add(node);
      node = parent;
    }
    removeFromSiblings(forest, node);
    return node;
  }

  for (const orphan of orphans) {
    const isPlaced = orphan.depth > 0 || orphan.isOrphan;
    if (isPlaced) continue;
    const root = findBranchRoot(orphan);
    addToTopLevel(topLevel, root);
    attachDescendants(forest, [root], { depth });
  }
}
