import { checkMenu } from '../menu/checkMenu.js';
import { customItem } from '../menu/item.js';
import type { Menu, MenuItem } from '../menu/types.js';

export interface GroupPagesOptions {
  /** `'year'` for the year of publication, or a function. Items that get no key stay at the top level, last. */
  by: 'year' | ((item: MenuItem) => string | number | undefined);
  /** The order of the groups. By default the newest year first, and other keys as they first appear. */
  compare?: (one: string, other: string) => number;
}

const yearOf = (item: MenuItem): string | undefined => item.page?.date?.slice(0, 4);
const newestFirst = (one: string, other: string): number => Number(other) - Number(one);

/** Ids end up in `aria-controls`, which cannot hold a space. */
const groupId = (key: string): string => `group-${key.replace(/[\s%]/g, encodeURIComponent)}`;

/** Puts the top-level items under one parent per key, which `<MobileMenu inline>` shows as an accordion. */
export function groupPages(given: Menu | null | undefined, { by, compare }: GroupPagesOptions): Menu {
  const menu = checkMenu(given);
  const keyOf = by === 'year' ? yearOf : by;
  const keys = new Set<string>();
  const items = menu.items.map((item) => {
    const key = item.parentId ? '' : String(keyOf(item) ?? '');
    if (key === '') return item;
    keys.add(key);
    return { ...item, parentId: groupId(key) };
  });
  const order = compare ?? (by === 'year' ? newestFirst : undefined);
  const sortedKeys = order ? [...keys].sort(order) : [...keys];
  const groups = sortedKeys.map((key) => customItem({ id: groupId(key), label: key }));
  return { ...menu, items: [...groups, ...items] };
}
