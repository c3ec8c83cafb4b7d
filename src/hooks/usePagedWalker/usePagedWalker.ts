'use client';

import { useMemo } from 'react';
import { pagedWalk } from '../../tree/pagedWalk.js';
import type { PagedWalkOptions, TreePage } from '../../tree/types.js';
import { useControllable, type Controllable } from '../state/useControllable.js';

/** `value` is the page, counted from 1. */
export type PagedWalkerOptions<T> = Omit<PagedWalkOptions<T>, 'page'> & Controllable<number>;

export interface PagedWalker<T> extends TreePage<T> {
  /** Never past the last page, even when the list shrinks. */
  page: number;
  setPage: (page: number) => void;
}

const clamp = (page: number, pageCount: number): number => Math.max(1, Math.min(page, pageCount));

/** The page wanted, or the last one where the list is shorter. */
function nearestPage<T>(items: readonly T[], options: PagedWalkOptions<T>): TreePage<T> & { page: number } {
  const wanted = pagedWalk(items, options);
  const page = clamp(options.page, wanted.pageCount);
  return { page, ...(page === options.page ? wanted : pagedWalk(items, { ...options, page })) };
}

/** `pagedWalk` with the page as state. */
export function usePagedWalker<T>(items: readonly T[], options: PagedWalkerOptions<T>): PagedWalker<T> {
  const { id, parent, depth, orphans, perPage, reverseTopLevel, reverseChildren } = options;
  const [wanted, setWanted] = useControllable(options, 1);
  const page = Math.max(wanted, 1);
  const shown = useMemo(
    () => nearestPage(items, { page, id, parent, depth, orphans, perPage, reverseTopLevel, reverseChildren }),
    [items, page, id, parent, depth, orphans, perPage, reverseTopLevel, reverseChildren],
  );
  return { ...shown, setPage: (next) => setWanted(clamp(next, shown.pageCount)) };
}
