import { checkMenu } from '../menu/checkMenu.js';
import { hasParentIn, withDescendants, withItems } from './subtrees.js';
import { trailTo } from '../current/trail.js';
import type { Current, CurrentOptions, Menu, MenuItem } from '../menu/types.js';

export interface SubMenuOptions extends CurrentOptions {
  /** The item whose children to take: its id, or a test. */
  parent?: string | number | ((item: MenuItem) => boolean);
  /** Without `parent`, takes the section that this page is in. */
  current?: Current | null;
  /**
   * With `current`, the depth of the item that counts as the section.
   * @default 0
   */
  level?: number;
  /**
   * Keeps the parent as the only top-level item.
   * @default false
   */
  includeParent?: boolean;
}

/** One branch as a menu of its own, named after its parent. Empty where there is no such item. */
export function subMenu(given: Menu | null | undefined, options: SubMenuOptions): Menu {
  const menu = checkMenu(given);
  const { parent, level = 0, includeParent } = options;
  const isParent = (item: MenuItem): boolean =>
    typeof parent === 'function' ? parent(item) : item.id === String(parent);
  const root = parent === undefined ? trailTo(menu, options)[level] : menu.items.find(isParent);
  if (!root) return withItems(menu, []);
  const ids = withDescendants(menu.items, [root.id]);
  if (!includeParent) ids.delete(root.id);
  const items = menu.items
    .filter(({ id }) => ids.has(id))
    .map((item) => (hasParentIn(ids, item) ? item : { ...item, parentId: null }));
  return { ...withItems(menu, items), name: root.label };
}
