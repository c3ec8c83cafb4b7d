import { locate } from './locate.js';
import { isQueriedObject } from '../menu/currentUrl.js';
import { ancestorsOf } from '../menu/menuIndex.js';
import type { CurrentOptions, Menu, MenuItem } from '../menu/types.js';

/** The items from the top level down to the current one or, for a page not in the menu, to the nearest above it. */
export function trailTo(menu: Menu, options: CurrentOptions): MenuItem[] {
  if (!options.current) return [];
  const { matches, filedUnder, above, sections } = locate(menu, options.current, options);
  // A queried post's own ancestors are nearer than its archive. With a URL, they are among the sections.
  const groups = isQueriedObject(options.current) ? [filedUnder, above, ...sections] : [...sections, above];
  const candidates = [matches, ...groups].find((items) => items.length > 0) ?? [];
  const trails = candidates.map((item) => [...ancestorsOf(menu.items, item).reverse(), item]);
  return trails.reduce((longest, trail) => (trail.length > longest.length ? trail : longest), []);
}
