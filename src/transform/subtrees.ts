import type { Menu, MenuItem } from '../menu/types.js';

function childrenByParent(items: readonly MenuItem[]): Map<string | null, MenuItem[]> {
  const groups = new Map<string | null, MenuItem[]>();
  for (const item of items) {
    const siblings = groups.get(item.parentId) ?? [];
    siblings.push(item);
    groups.set(item.parentId, siblings);
  }
  return groups;
}

/** `ids` and the ids of everything below them. */
export function withDescendants(items: readonly MenuItem[], ids: Iterable<string>): Set<string> {
  const children = childrenByParent(items);
  const found = new Set(ids);
  // The loop also visits the ids that it adds.
  for (const id of found) {
    for (const child of children.get(id) ?? []) found.add(child.id);
  }
  return found;
}

export const hasParentIn = (ids: Set<string>, { parentId }: MenuItem): boolean =>
  parentId !== null && ids.has(parentId);

/** The menu with other items, and without the problems of those that went. */
export function withItems(menu: Menu, items: MenuItem[]): Menu {
  const gone = new Set<string | undefined>(menu.items.map(({ id }) => id));
  for (const { id } of items) gone.delete(id);
  return { ...menu, items, problems: menu.problems.filter(({ itemId }) => !gone.has(itemId)) };
}
