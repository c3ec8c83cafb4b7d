import type { Row } from '../../read/values.js';
import type { Connection } from '../http/connection.js';
import type { NavigationQuery } from '../types.js';
import { expectList } from './lists.js';
import { askPlugin } from './plugin.js';

/** Block menus come over REST whatever the source. */
export async function fetchNavigation(
  connection: Connection,
  query: NavigationQuery,
): Promise<Row | undefined> {
  const { id, slug, area, language: lang } = query;
  if (area) return askPlugin(connection, 'navigation', { area, lang });
  const { data } = await connection.rest('/wp/v2/navigation', { include: id, slug, lang, per_page: 1 });
  return expectList(data)[0];
}
