import { checkMenu } from '../menu/checkMenu.js';
import { withDescendants, withItems } from './subtrees.js';
import type { Menu, MenuItem } from '../menu/types.js';

/** Keeps the items that pass. One that does not takes its subtree and its problems with it. */
export function filterMenu(given: Menu | null | undefined, keep: (item: MenuItem) => boolean): Menu {
  const menu = checkMenu(given);
  const refused = menu.items.filter((item) => !keep(item)).map(({ id }) => id);
  const gone = withDescendants(menu.items, refused);
  return withItems(
    menu,
    menu.items.filter(({ id }) => !gone.has(id)),
  );
}
