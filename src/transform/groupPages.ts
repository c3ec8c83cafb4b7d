import { customItem } from '../menu/item.js';
import type { Menu, MenuItem } from '../menu/types.js';

export interface GroupPagesOptions {
  /** `'year'` for the year of publication, or a function. Items that get no key stay at the top level, last. */
  by: 'year' | ((item: MenuItem) => string | number | undefined);
  /** The order of the groups. By default the newest year first, and other keys as they first appear. */
  compare?: (one: string, other: string) => number;
}

/** Puts the top-level items under one parent per key, which `<MobileMenu inline>` shows as an accordion. */
export function groupPages(menu: Menu, { by, compare }: GroupPagesOptions): Menu {
  const keyOf = by === 'year' ? (item: MenuItem) => item.page?.date?.slice(0, 4) : by;
  const groups = new Map<string, MenuItem>();
  const items = menu.items.map((item) => {
    const key = `${(item.parentId ? undefined : keyOf(item)) ?? ''}`;
    if (!key) return item;
    // Ids end up in `aria-controls`, which cannot hold a space.
    const id = `group-${key.replace(/[\s%]/g, encodeURIComponent)}`;
    if (!groups.has(key)) groups.set(key, customItem(id, key));
    return { ...item, parentId: id };
  });
  const order = compare ?? (by === 'year' ? (one: string, other: string) => +other - +one : () => 0);
  return {
    ...menu,
    items: [...[...groups.values()].sort((one, other) => order(one.label, other.label)), ...items],
  };
}
