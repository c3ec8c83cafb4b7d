import { useMemo } from 'react';
import type { TreeNode, WalkOptions } from '../../tree/types.js';
import { walk } from '../../tree/walk.js';

/** `walk`, run again only when the items or an option change. */
export function useWalker<T>(
  items: readonly T[],
  { id, parent, depth, orphans }: WalkOptions<T> = {},
): TreeNode<T>[] {
  return useMemo(() => walk(items, { id, parent, depth, orphans }), [items, id, parent, depth, orphans]);
}
