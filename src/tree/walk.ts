import { attachDescendants, depthOf, groupByParent, type Forest } from './forest.js';
import { appendOrphans, promoteOrphans } from './orphans.js';
import type { TreeNode, WalkOptions } from './types.js';

/** In a branch taken from a larger tree, the first item's parent stands in for the root. */
function takeTopLevel<T>({ top, waiting }: Forest<T>): TreeNode<T>[] {
  const [firstGroup] = waiting;
  if (top.length > 0 || !firstGroup) return top;
  const [parentId, siblings] = firstGroup;
  waiting.delete(parentId);
  return siblings;
}

/** Turns flat items into a tree by the rules of WordPress's `Walker::walk()`. */
export function walk<T>(items: readonly T[], options: WalkOptions<T> = {}): TreeNode<T>[] {
  const { orphans = 'append' } = options;
  const depth = depthOf(options);
  if (depth < -1) return [];
  const forest = groupByParent(items, options);
  const nodes = takeTopLevel(forest);
  attachDescendants(forest, nodes, { depth });
  if (orphans === 'promote') promoteOrphans(forest, nodes, depth);
  if (orphans === 'append' && !depth) appendOrphans(forest, nodes);
  return nodes;
}
