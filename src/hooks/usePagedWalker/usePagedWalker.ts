'use client';

import { useMemo } from 'react';
import { pagedWalk } from '../../tree/pagedWalk.js';
import type { PagedWalkOptions, TreePage } from '../../tree/types.js';
import { useControllable, type Controllable } from '../shared/useControllable.js';

/** `value` is the page, counted from 1. */
export type PagedWalkerOptions<T> = Omit<PagedWalkOptions<T>, 'page'> & Controllable<number>;

export interface PagedWalker<T> extends TreePage<T> {
  /** Never past the last page, even when the list shrinks. */
  page: number;
  setPage: (page: number) => void;
}

/** `pagedWalk` with the page as state. */
export function usePagedWalker<T>(items: readonly T[], options: PagedWalkerOptions<T>): PagedWalker<T> {
  const { id, parent, depth, orphans, perPage, reverseTopLevel, reverseChildren } = options;
  const [wanted, setWanted] = useControllable(options, 1);
  const shown = useMemo(() => {
    const settings = { id, parent, depth, orphans, perPage, reverseTopLevel, reverseChildren };
    const result = pagedWalk(items, { ...settings, page: Math.max(wanted, 1) });
    const page = clamp(wanted, result.pageCount);
    return { page, ...(page < wanted ? pagedWalk(items, { ...settings, page }) : result) };
  }, [items, wanted, id, parent, depth, orphans, perPage, reverseTopLevel, reverseChildren]);
  return { ...shown, setPage: (page) => setWanted(clamp(page, shown.pageCount)) };
}

const clamp = (page: number, pageCount: number): number => Math.max(1, Math.min(page, pageCount));
