import type { Site } from '../../menu/types.js';
import { asNumber, asRow, asText, compact, type Row } from '../../read/values.js';
import type { Connection, Params } from '../http/connection.js';
import type { MenuLocation, NavigationQuery, Source } from '../types.js';
import { findMenu } from './findMenu.js';
import { allRows, expectList } from './lists.js';
import { toSite } from './settings.js';

const PAGE_FIELDS = 'id,parent,type,title,link,slug,date,modified,author,menu_order,featured_media,meta,acf';
const INDEX_FIELDS = 'home,show_on_front,page_on_front,page_for_posts';

export const toLocations = (data: unknown): MenuLocation[] =>
  Object.entries(asRow(data)).map(([location, entry]) =>
    compact({
      location,
      description: asText(asRow(entry).description),
      menuId: asNumber(asRow(entry).menu) || null,
    }),
  );

/** Block menus come over REST whatever the source. */
export async function fetchNavigation(
  connection: Connection,
  query: NavigationQuery,
): Promise<Row | undefined> {
  const params = { include: query.id, slug: query.slug, lang: query.language, per_page: 1 };
  const { data } = await connection.rest('/wp/v2/navigation', params);
  return expectList(data)[0];
}

export function restSource(connection: Connection): Source {
  const getRow = async (route: string, params?: Params): Promise<Row> =>
    asRow((await connection.rest(route, params)).data);

  async function site(): Promise<Partial<Site>> {
    const index = await getRow('/', { _fields: INDEX_FIELDS }).catch((): Row => ({}));
    // Older versions tell these only in the settings, and only to an administrator.
    const needsSettings = !('show_on_front' in index) && Boolean(connection.options.auth);
    const settings = needsSettings ? await getRow('/wp/v2/settings').catch(() => index) : index;
    return toSite({
      url: index.home ?? settings.url,
      showOnFront: settings.show_on_front,
      pageOnFront: settings.page_on_front,
      pageForPosts: settings.page_for_posts,
    });
  }

  return {
    async menu(query) {
      const lang = query.language;
      const menu = findMenu(await allRows(connection, '/wp/v2/menus', { lang }), query);
      if (!menu) return null;
      const items = await allRows(connection, '/wp/v2/menu-items', { menus: asText(menu.id), lang });
      return { slug: menu.slug, name: menu.name, items };
    },
    pages: ({ type = 'pages', language, featuredImages }) =>
      allRows(connection, `/wp/v2/${type}`, {
        lang: language,
        _fields: featuredImages ? `${PAGE_FIELDS},_links,_embedded` : PAGE_FIELDS,
        _embed: featuredImages ? 'wp:featuredmedia' : undefined,
      }),
    locations: async () => toLocations(await getRow('/wp/v2/menu-locations')),
    site,
  };
}
