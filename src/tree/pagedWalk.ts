import { appendOrphans, grow, plant, promoteOrphans, renumber } from './forest.js';
import type { PagedWalkOptions, TreePage } from './types.js';

/** One page of the tree, by the rules of WordPress's `Walker::paged_walk()`. */
export function pagedWalk<T>(items: readonly T[], options: PagedWalkOptions<T>): TreePage<T> {
  const { page, perPage, depth = 0, orphans = 'append' } = options;
  if (!perPage || !(Number.isInteger(perPage) || perPage === Infinity)) {
    throw new RangeError(`perPage must be a whole number other than 0, not ${perPage}.`);
  }
  if (!Number.isInteger(page)) throw new RangeError(`page must be a whole number, not ${page}.`);
  if (depth < -1 || items.length === 0) return { nodes: [], pageCount: 1 };

  const forest = plant(items, options);
  const { top } = forest;
  const isPaged = page >= 1 && perPage > 0 && perPage < Infinity;
  let start = isPaged ? (page - 1) * perPage : 0;
  let end = isPaged ? start + perPage : top.length;
  if (options.reverseTopLevel) {
    top.reverse();
    [start, end] = [top.length - end, top.length - start];
  }
  if (options.reverseChildren) {
    for (const group of forest.waiting.values()) renumber(group.reverse());
  }

  const earlier = top.slice(0, Math.max(start, 0));
  const nodes = renumber(top.slice(earlier.length, Math.max(end, 0)));
  const pageCount = isPaged ? Math.ceil(top.length / perPage) : 1;
  const takesTheRest = end >= top.length;
  if (takesTheRest) grow(forest, earlier);
  // WordPress also appends the children that the depth limit cut off this page.
  grow(forest, nodes, depth, orphans === 'append');
  if (takesTheRest && orphans === 'append') appendOrphans(forest, nodes);
  if (takesTheRest && orphans === 'promote') promoteOrphans(forest, nodes, depth);
  return { nodes, pageCount };
}
