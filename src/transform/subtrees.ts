import type { Menu, MenuItem } from '../menu/types.js';

function childrenByParent(items: readonly MenuItem[]): Map<string | null, MenuItem[]> {
  const children = new Map<string | null, MenuItem[]>();
  for (const item of items) {
    if (!children.has(item.parentId)) children.set(item.parentId, []);
    children.get(item.parentId)!.push(item);
  }
  return children;
}

/** `ids` and the ids of everything below them. */
export function withDescendants(items: readonly MenuItem[], ids: Iterable<string>): Set<string> {
  const children = childrenByParent(items);
  const found = new Set(ids);
  for (const id of found) for (const child of children.get(id) ?? []) found.add(child.id);
  return found;
}

/** The menu with other items, and without the problems of those that went. */
export function withItems(menu: Menu, items: MenuItem[]): Menu {
  const gone = new Set<string | undefined>(menu.items.map(({ id }) => id));
  for (const { id } of items) gone.delete(id);
  return { ...menu, items, problems: menu.problems.filter(({ itemId }) => !gone.has(itemId)) };
}
