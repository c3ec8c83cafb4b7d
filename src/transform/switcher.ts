import { hasDestination } from '../menu/item.js';
import type { Menu, MenuItem } from '../menu/types.js';

/** The items of a Polylang or WPML language switcher as a flat list, each language once. */
export const switcherItems = (menu?: Menu | null): MenuItem[] =>
  (menu?.items ?? [])
    .filter((item) => item.lang)
    .filter((item, index, all) => all.findIndex(({ lang }) => lang === item.lang) === index)
    .map((item) => ({ ...item, parentId: null }));

const stripped = new WeakMap<Menu, Menu>();

/** The menu without its switcher, and without a parent that was only there to hold it. */
export function withoutSwitcher(menu: Menu): Menu {
  if (stripped.has(menu)) return stripped.get(menu)!;
  const holders = new Set(menu.items.map((item) => item.lang && item.parentId));
  for (const item of menu.items) if (!item.lang) holders.delete(item.parentId!);
  const isSwitcher = (item: MenuItem): boolean =>
    !!item.lang || item.href === '#pll_switcher' || (holders.has(item.id) && !hasDestination(item));
  return stripped.set(menu, { ...menu, items: menu.items.filter((item) => !isSwitcher(item)) }).get(menu)!;
}
