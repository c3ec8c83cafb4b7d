import { attachDescendants, depthOf, groupByParent, renumber } from './forest.js';
import { appendOrphans, promoteOrphans } from './orphans.js';
import type { PagedWalkOptions, TreePage } from './types.js';

/** The top-level items of one page, as positions. They may lie outside the list. */
interface PageWindow {
  start: number;
  end: number;
  pageCount: number;
}

function checkPaging(page: number, perPage: number): void {
  if (perPage === 0 || !(Number.isInteger(perPage) || perPage === Infinity)) {
    throw new RangeError(`perPage must be a whole number other than 0, not ${perPage}.`);
  }
  if (!Number.isInteger(page)) throw new RangeError(`page must be a whole number, not ${page}.`);
}

function findWindow<T>(total: number, { page, perPage, reverseTopLevel }: PagedWalkOptions<T>): PageWindow {
  const isPaged = page >= 1 && perPage > 0 && perPage < Infinity;
  if (!isPaged) return { start: 0, end: total, pageCount: 1 };
  const start = reverseTopLevel ? total - page * perPage : (page - 1) * perPage;
  return { start, end: start + perPage, pageCount: Math.ceil(total / perPage) };
}

/** One page of the tree, by the rules of WordPress's `Walker::paged_walk()`. */
export function pagedWalk<T>(items: readonly T[], options: PagedWalkOptions<T>): TreePage<T> {
  const { orphans = 'append' } = options;
  const depth = depthOf(options);
  checkPaging(options.page, options.perPage);
  if (depth < -1 || items.length === 0) return { nodes: [], pageCount: 1 };

  const forest = groupByParent(items, options);
  const { top } = forest;
  if (options.reverseTopLevel) top.reverse();
  if (options.reverseChildren) {
    for (const siblings of forest.waiting.values()) renumber(siblings.reverse());
  }

  const { start, end, pageCount } = findWindow(top.length, options);
  const earlier = top.slice(0, Math.max(start, 0));
  const nodes = renumber(top.slice(earlier.length, Math.max(end, 0)));
  const takesOrphans = end >= top.length;
  // What belongs to earlier pages must not be left over.
  if (takesOrphans) attachDescendants(forest, earlier, { depth: 0 });
  // WordPress also appends the children that the depth limit cut off this page.
  attachDescendants(forest, nodes, { depth, keepCutOff: orphans === 'append' });
  if (takesOrphans && orphans === 'append') appendOrphans(forest, nodes);
  if (takesOrphans && orphans === 'promote') promoteOrphans(forest, nodes, depth);
  return { nodes, pageCount };
}
