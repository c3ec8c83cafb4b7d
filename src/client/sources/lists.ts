import { hasWordPressCode, MenuError } from '../../menu/MenuError.js';
import { decodeEntities } from '../../read/label/entities.js';
import { asList, asNumber, asRow, asText, type Row } from '../../read/values.js';
import type { Connection, Params } from '../http/connection.js';
import type { MenuQuery } from '../types.js';

const PAGE_SIZE = 100;

export function expectList(value: unknown): Row[] {
  const rows = asList(value);
  if (!rows)
    throw new MenuError(
      'unknown-shape',
      'WordPress sent something else than a list. Check "url" and "source".',
    );
  return rows as Row[];
}

function checkPage(page: number, { options: { maxPages = 100 } }: Connection): void {
  if (page > maxPages)
    throw new MenuError(
      'incomplete',
      `The list has more than ${maxPages} pages of ${PAGE_SIZE}. Raise "maxPages".`,
    );
}

/** Every row of a REST collection. */
export async function allRows(connection: Connection, route: string, params?: Params): Promise<Row[]> {
  const rows: Row[] = [];
  let pageCount: number | undefined;
  for (let page = 1; ; page++) {
    checkPage(pageCount ?? page, connection);
    let batch: Row[];
    try {
      // Ordered by anything that can tie, rows may repeat or go missing between pages.
      const { data, headers } = await connection.rest(route, {
        ...params,
        orderby: 'id',
        order: 'asc',
        per_page: PAGE_SIZE,
        page,
      });
      pageCount ??= asNumber(headers.get('X-WP-TotalPages'));
      batch = expectList(data);
    } catch (error) {
      // A proxy or a PHP notice can cost the headers. Then only asking for one page too many finds the end.
      if (page > 1 && pageCount === undefined && hasWordPressCode(error, 'rest_post_invalid_page_number'))
        return rows;
      throw error;
    }
    if (page > 1 && pageCount && !batch[0])
      throw new MenuError('incomplete', `Page ${page} of ${pageCount} came back empty. Try again.`);
    rows.push(...batch);
    if (pageCount === undefined ? batch.length < PAGE_SIZE : page >= pageCount) return rows;
  }
}

/** Every node of a GraphQL connection, given a way to fetch the page after a cursor. */
export async function allNodes(
  connection: Connection,
  fetchPage: (after: unknown) => Promise<unknown>,
): Promise<Row[]> {
  const rows: Row[] = [];
  let after: unknown = null;
  for (let page = 1; ; page++) {
    checkPage(page, connection);
    const { nodes, pageInfo } = asRow(await fetchPage(after));
    const { hasNextPage, endCursor } = asRow(pageInfo);
    rows.push(...expectList(nodes));
    if (!hasNextPage) return rows;
    if (!endCursor || endCursor === after)
      throw new MenuError('incomplete', 'WPGraphQL reports more items but no way to them. Check its cache.');
    after = endCursor;
  }
}

/** WPGraphQL spells the location `main-nav` as `MAIN_NAV`. */
const toEnum = (location: unknown): string => asText(location).toUpperCase().replace(/\W/g, '_');

/** Picks from the list of all menus, since WordPress's own filters answer with other menus when nothing matches. */
export function findMenu(menus: Row[], query: MenuQuery): Row | undefined {
  if ('id' in query) return menus.find((menu) => asText(menu.databaseId ?? menu.id) === `${query.id}`);
  if ('slug' in query)
    return menus.find(
      ({ slug }) => slug === query.slug || slug === encodeURIComponent(query.slug).toLowerCase(),
    );
  if ('name' in query) return menus.find(({ name }) => decodeEntities(asText(name)) === query.name);
  const at = (location: string): Row | undefined =>
    menus.find(({ locations }) => asList(locations)?.map(toEnum).includes(toEnum(location)));
  // Polylang gives each other language a location of its own.
  return (query.language ? at(`${query.location}___${query.language}`) : undefined) ?? at(query.location);
}
