import { MenuError } from '../menu/MenuError.js';
import type { MenuItem } from '../menu/types.js';

type ColumnReader = (item: MenuItem) => string | number | undefined;

const COLUMNS = new Map<string, ColumnReader>([
  ['id', (item) => item.objectId],
  ['title', (item) => item.label],
  ['name', (item) => item.page?.slug],
  ['date', (item) => item.page?.date],
  ['modified', (item) => item.page?.modified],
  ['author', (item) => item.page?.author],
  ['parent', (item) => Number(item.parentId)],
  ['menu_order', (item) => item.page?.order],
]);

/** `post_date_gmt` sorts as `date` does. */
const COLUMN_AFFIXES = /^post_|_gmt$/g;

function readerFor(column: string): ColumnReader {
  const reader = COLUMNS.get(column.toLowerCase().replace(COLUMN_AFFIXES, ''));
  if (reader) return reader;
  throw new MenuError('invalid-option', `Cannot sort by "${column}". Use ${[...COLUMNS.keys()].join(', ')}.`);
}

/** Sorts as `get_pages()` does. Text ignores case and accents, like WordPress's usual database collation. */
export function sortPages(
  items: readonly MenuItem[],
  sortColumn = 'menu_order, post_title',
  sortOrder = 'ASC',
): MenuItem[] {
  const collator = new Intl.Collator('en', { sensitivity: 'base' });
  const direction = sortOrder.toUpperCase() === 'DESC' ? -1 : 1;
  const readers = sortColumn.split(',').map((column) => readerFor(column.trim()));

  function compareValues(one: string | number = '', other: string | number = ''): number {
    const areNumbers = typeof one === 'number' && typeof other === 'number';
    return areNumbers ? one - other : collator.compare(String(one), String(other));
  }

  return [...items].sort((one, other) => {
    for (const read of readers) {
      const order = compareValues(read(one), read(other));
      if (order) return order * direction;
    }
    return one.objectId === undefined || other.objectId === undefined ? 0 : one.objectId - other.objectId;
  });
}
