import { locate } from './locate.js';
import { ancestorsOf } from '../menu/menuIndex.js';
import type { Current, Menu, MenuItem } from '../menu/types.js';

/** The items from the top level down to the current one or, for a page not in the menu, to the nearest above it. */
export function trailTo(menu: Menu, current: Current | null | undefined): MenuItem[] {
  if (!current) return [];
  const { matches, filedUnder, above } = locate(menu, current);
  const candidates = [matches, filedUnder, above].find((items) => items.length > 0) ?? [];
  const trails = candidates.map((item) => [...ancestorsOf(menu.items, item).reverse(), item]);
  return trails.reduce((longest, trail) => (trail.length > longest.length ? trail : longest), []);
}
