import type { MenuItem } from '../menu/types.js';

export interface CurrentFlags {
  /** The item links to the page being shown. */
  isCurrent: boolean;
  /** The current item is its child, or the post being shown is filed under it. */
  isCurrentParent: boolean;
  /** The page being shown lies below it, in the menu or on the site. */
  isCurrentAncestor: boolean;
}

export const UNMARKED: CurrentFlags = { isCurrent: false, isCurrentParent: false, isCurrentAncestor: false };

/** The few items that the page being shown affects, each with the classes that it gains. */
export type Marks = Map<MenuItem, CurrentFlags & { classes: string[] }>;

export function mark(marks: Marks, item: MenuItem, className?: string, flag?: keyof CurrentFlags): void {
  const entry = marks.get(item) ?? { ...UNMARKED, classes: [] as string[] };
  if (className && !entry.classes.includes(className)) entry.classes.push(className);
  if (flag) entry[flag] = true;
  marks.set(item, entry);
}
