import type { MenuItem, Problem } from '../menu/types.js';
import { checkDepth } from './limits.js';

/** Breaks cycles, lists orphans and enforces the depth limit. Changes the items, which must be new. */
export function repairTree(items: MenuItem[], problems: Problem[]): void {
  const byId = new Map<string | null, MenuItem>(items.map((item) => [item.id, item]));
  // 0 while the item is on the path being climbed.
  const levels = new Map<MenuItem | undefined, number>();
  for (const item of items) {
    // An orphan keeps its parent id, so that the `orphans` option can decide where it goes.
    if (item.parentId && !byId.has(item.parentId)) {
      const message = `Item ${item.id} lost its parent.`;
      problems.push({ code: 'orphan', message, itemId: item.id });
    }
    const path: MenuItem[] = [];
    let above: MenuItem | undefined = item;
    for (; above && !levels.has(above); above = byId.get(above.parentId)) {
      levels.set(above, 0);
      path.push(above);
    }
    if (above && !levels.get(above)) {
      const message = `Item ${above.id} was its own ancestor, and is now top-level.`;
      problems.push({ code: 'cycle', message, itemId: above.id });
      above.parentId = null;
      // The rest of the cycle now hangs below it, and gets its level when its turn comes.
      for (const member of path.splice(path.indexOf(above) + 1)) levels.delete(member);
      above = undefined;
    }
    let level = levels.get(above) ?? 0;
    for (const member of path.reverse()) levels.set(member, ++level);
    checkDepth(level);
  }
}
