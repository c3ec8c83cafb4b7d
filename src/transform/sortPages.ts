import { MenuError } from '../menu/MenuError.js';
import type { MenuItem } from '../menu/types.js';

const COLUMNS: Record<string, (item: MenuItem) => string | number | undefined> = {
  id: (item) => item.objectId,
  title: (item) => item.label,
  name: (item) => item.page?.slug,
  date: (item) => item.page?.date,
  modified: (item) => item.page?.modified,
  author: (item) => item.page?.author,
  parent: (item) => +item.parentId!,
  menu_order: (item) => item.page?.order,
};

/** Sorts as `get_pages()` does. Text ignores case and accents, like WordPress's usual database collation. */
export function sortPages(
  items: readonly MenuItem[],
  sortColumn = 'menu_order, post_title',
  sortOrder = 'ASC',
): MenuItem[] {
  const { compare } = new Intl.Collator('en', { sensitivity: 'base' });
  const direction = sortOrder.toUpperCase() === 'DESC' ? -1 : 1;
  const readers = sortColumn.split(',').map((column) => {
    const name = column
      .trim()
      .toLowerCase()
      .replace(/^post_|_gmt$/g, '');
    if (Object.hasOwn(COLUMNS, name)) return COLUMNS[name]!;
    throw new MenuError(
      'invalid-option',
      `Cannot sort by "${column.trim()}". Use ${Object.keys(COLUMNS).join(', ')}.`,
    );
  });
  return [...items].sort((one, other) => {
    for (const read of readers) {
      const [a = '', b = ''] = [read(one), read(other)];
      const order = typeof a === 'number' && typeof b === 'number' ? a - b : compare(`${a}`, `${b}`);
      if (order) return order * direction;
    }
    return one.objectId! - other.objectId! || 0;
  });
}
