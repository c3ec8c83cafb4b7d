import { conditionsOf, passes, type VisibilityOptions, type Visitor } from './audience.js';
import { filterMenu } from './filterMenu.js';
import type { Menu } from '../menu/types.js';

/** The menu as one visitor may see it. Run it on the server; hiding a link protects no page. */
export function visibleTo(menu: Menu, visitor: Visitor, options?: VisibilityOptions): Menu {
  return filterMenu(menu, (item) =>
    conditionsOf(item, options).every((condition) => passes(condition, item, visitor)),
  );
}
