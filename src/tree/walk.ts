import { appendOrphans, grow, plant, promoteOrphans } from './forest.js';
import type { TreeNode, WalkOptions } from './types.js';

/** Turns flat items into a tree by the rules of WordPress's `Walker::walk()`. */
export function walk<T>(items: readonly T[], options: WalkOptions<T> = {}): TreeNode<T>[] {
  const { depth = 0, orphans = 'append' } = options;
  if (depth < -1) return [];
  const forest = plant(items, options);
  let nodes = forest.top;
  const [firstParent] = forest.waiting.keys();
  if (!nodes[0] && firstParent) {
    // A branch taken from a larger tree: the first item's parent stands in for the root.
    nodes = forest.waiting.get(firstParent)!;
    forest.waiting.delete(firstParent);
  }
  grow(forest, nodes, depth);
  if (orphans === 'promote') promoteOrphans(forest, nodes, depth);
  if (orphans === 'append' && !depth) appendOrphans(forest, nodes);
  return nodes;
}
