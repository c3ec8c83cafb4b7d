import type { Site } from '../../menu/types.js';
import { asNumber, asRow, asText, compact, type Row } from '../../read/values.js';
import type { Connection } from '../http/connection.js';
import { allRows, findMenu } from './lists.js';
import type { MenuLocation, Source } from '../types.js';

const PAGE_FIELDS = 'id,parent,type,title,link,slug,date,modified,author,menu_order,featured_media,meta,acf';

/** The page ids count only while the front page is a static one. */
export const toSite = (url: unknown, showOnFront: unknown, front: unknown, posts: unknown): Partial<Site> =>
  compact({
    url: asText(url),
    ...(showOnFront !== 'posts' && {
      frontPageId: asNumber(front) || undefined,
      postsPageId: asNumber(posts) || undefined,
    }),
  });

export const toLocations = (data: unknown): MenuLocation[] =>
  Object.entries(asRow(data)).map(([location, entry]) =>
    compact({
      location,
      description: asText(asRow(entry).description),
      menuId: asNumber(asRow(entry).menu) || null,
    }),
  );

export function restSource(connection: Connection): Source {
  const getRow = async (route: string, _fields?: string): Promise<Row> =>
    asRow((await connection.rest(route, { _fields })).data);
  return {
    async menu(query) {
      const lang = query.language;
      const menu = findMenu(await allRows(connection, '/wp/v2/menus', { lang }), query);
      if (!menu) return null;
      return {
        slug: menu.slug,
        name: menu.name,
        items: await allRows(connection, '/wp/v2/menu-items', { menus: asText(menu.id), lang }),
      };
    },
    pages: ({ type = 'pages', language, featuredImages }) =>
      allRows(connection, `/wp/v2/${type}`, {
        lang: language,
        _fields: PAGE_FIELDS + (featuredImages ? ',_links,_embedded' : ''),
        _embed: featuredImages ? 'wp:featuredmedia' : undefined,
      }),
    locations: async () => toLocations(await getRow('/wp/v2/menu-locations')),
    async site() {
      const index = await getRow('/', 'home,show_on_front,page_on_front,page_for_posts').catch(
        (): Row => ({}),
      );
      // Older versions tell these only in the settings, and only to an administrator.
      const told =
        'show_on_front' in index || !connection.options.auth
          ? index
          : await getRow('/wp/v2/settings').catch(() => index);
      return toSite(index.home ?? told.url, told.show_on_front, told.page_on_front, told.page_for_posts);
    },
  };
}
