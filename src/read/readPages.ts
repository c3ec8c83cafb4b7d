import { sortPages } from '../transform/sortPages.js';
import type { Menu } from '../menu/types.js';
import type { ReadOptions } from './buildItems.js';
import { PARENT_KEYS } from './flatten.js';
import { parseJson } from './json.js';
import { readWith } from './readMenu.js';
import { toDraft, typenameOf, type Draft } from './draft.js';
import { isStoredMenu } from './storedMenu.js';
import { asNumber, asRow, asText, compact, pick, type Row } from './values.js';

/** Columns of the post table under their REST and WPGraphQL names. A page's text would make the menu huge. */
const PAGE_COLUMN =
  /^((date|modified)(_gmt|Gmt)?|content|excerpt|author(DatabaseId)?|menuOrder|contentTypeName|template|password|class_list|generated_slug|permalink_template|yoast_head(_json)?)$/;

function toPageDraft(row: Row, id: string): Draft {
  const draft = toDraft(row);
  return {
    ...draft,
    label: draft.label || asText(row.post_title) || `#${id} (no title)`,
    type: 'post_type',
    object: asText(pick(row, 'type', 'contentTypeName', 'post_type')) || typenameOf(row) || 'page',
    objectId: asNumber(id),
    order: undefined,
    fields: Object.fromEntries(Object.entries(draft.fields).filter(([key]) => !PAGE_COLUMN.test(key))),
    page: compact({
      order: asNumber(pick(row, 'menu_order', 'menuOrder')) ?? 0,
      slug: asText(pick(row, 'slug', 'post_name')),
      date: asText(pick(row, 'date', 'post_date')).replace(' ', 'T'),
      modified: asText(pick(row, 'modified', 'post_modified')).replace(' ', 'T'),
      author: asNumber(
        pick(row, 'authorDatabaseId', 'post_author') ??
          asRow(asRow(row.author).node).databaseId ??
          row.author,
      ),
    }),
  };
}

/** Reads pages, or posts of any hierarchical type, from REST or WPGraphQL, in WordPress's default order. */
export function readPages(payload: unknown, options: ReadOptions = {}): Menu {
  const data = parseJson(payload);
  const pages = readWith(toPageDraft, data, options, [...PARENT_KEYS, 'post_parent']);
  return isStoredMenu(data) ? pages : { ...pages, items: sortPages(pages.items) };
}
