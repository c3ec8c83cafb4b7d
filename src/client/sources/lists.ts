import { MenuError } from '../../menu/MenuError.js';
import { asList, asNumber, asRow, type Row } from '../../read/values.js';
import type { Connection, Params } from '../http/connection.js';

const PAGE_SIZE = 100;

export function expectList(value: unknown): Row[] {
  const rows = asList(value);
  if (rows) return rows as Row[];
  throw new MenuError(
    'unknown-shape',
    'WordPress sent something else than a list. Check "url" and "source".',
  );
}

function checkPageCount(count: number, { options }: Connection): void {
  const { maxPages = 100 } = options;
  if (count > maxPages) {
    throw new MenuError(
      'incomplete',
      `The list has more than ${maxPages} pages of ${PAGE_SIZE}. Raise "maxPages".`,
    );
  }
}

/** Each controller has a prefix of its own, as in `rest_post_invalid_page_number`. */
const isPastLastPage = (error: unknown): boolean =>
  error instanceof MenuError && error.wordpressCode?.endsWith('invalid_page_number') === true;

/** Every row of a REST collection. */
export async function allRows(connection: Connection, route: string, params?: Params): Promise<Row[]> {
  // Ordered by anything that can tie, rows may repeat or go missing between pages.
  const paging = { orderby: 'id', order: 'asc', per_page: PAGE_SIZE };
  const rows: Row[] = [];
  let pageCount: number | undefined;
  for (let page = 1; ; page++) {
    checkPageCount(pageCount ?? page, connection);
    const reply = await connection.rest(route, { ...params, ...paging, page }).catch((error: unknown) => {
      // A proxy or a PHP notice can cost the headers. Then only asking for one page too many finds the end.
      if (page > 1 && pageCount === undefined && isPastLastPage(error)) return undefined;
      throw error;
    });
    if (!reply) return rows;

    pageCount ??= asNumber(reply.headers.get('X-WP-TotalPages'));
    const batch = expectList(reply.data);
    if (page > 1 && pageCount && batch.length === 0) {
      throw new MenuError('incomplete', `Page ${page} of ${pageCount} came back empty. Try again.`);
    }
    rows.push(...batch);
    const isLastPage = pageCount === undefined ? batch.length < PAGE_SIZE : page >= pageCount;
    if (isLastPage) return rows;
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
    checkPageCount(page, connection);
    const { nodes, pageInfo } = asRow(await fetchPage(after));
    const { hasNextPage, endCursor } = asRow(pageInfo);
    rows.push(...expectList(nodes));
    if (!hasNextPage) return rows;
    if (!endCursor || endCursor === after) {
      throw new MenuError('incomplete', 'WPGraphQL reports more items but no way to them. Check its cache.');
    }
    after = endCursor;
  }
}
