import { asList, asNumber, asRow, asText, type Row } from '../../read/values.js';
import type { Connection } from '../http/connection.js';
import type { MenuLocation, Source } from '../types.js';
import { findMenu } from './findMenu.js';
import { MENU_ITEM_FRAGMENT } from './fragment.js';
import { allNodes } from './lists.js';
import { toSite } from './settings.js';

const SETTINGS_QUERY = '{ generalSettings { url } readingSettings { showOnFront pageOnFront pageForPosts } }';

const pageOf = (field: string, selection: string): string =>
  `${field}(first: 100, after: $after) { pageInfo { hasNextPage endCursor } nodes { ${selection} } }`;

const menuItemsQuery = (moreFields: string): string => `
  query ($id: ID!, $after: String) {
    menu(id: $id, idType: DATABASE_ID) { ${pageOf('menuItems', `...NavwalkerMenuItem ${moreFields}`)} }
  }
  ${MENU_ITEM_FRAGMENT}`;

/** Through `ContentNode`, the query stays valid for a post type that lacks one of these. */
const pageFields = (featuredImages?: boolean): string => `
  databaseId title uri link slug date modified contentTypeName
  ... on ContentNode {
    ... on HierarchicalContentNode { parentDatabaseId }
    ... on NodeWithPageAttributes { menuOrder }
    ... on NodeWithAuthor { authorDatabaseId }
    ${featuredImages ? '... on NodeWithFeaturedImage { featuredImage { node { sourceUrl altText } } }' : ''}
  }`;

const locationsOf = (menu: Row): MenuLocation[] =>
  (asList(menu.locations) ?? []).map((name) => ({
    location: asText(name).toLowerCase(),
    menuId: asNumber(menu.databaseId) ?? null,
  }));

export function graphqlSource(connection: Connection): Source {
  const { graphql, options } = connection;

  function allOf(field: string, selection: string, lang?: string): Promise<Row[]> {
    const query = `query ($after: String) { ${pageOf(field, selection)} }`;
    return allNodes(connection, async (after) => {
      const data = await graphql(query, { after }, { lang });
      return data[field];
    });
  }

  const allMenus = (lang?: string): Promise<Row[]> => allOf('menus', 'databaseId name slug locations', lang);

  return {
    async menu(query) {
      const lang = query.language;
      const menu = findMenu(await allMenus(lang), query);
      if (!menu) return null;
      const id = asText(menu.databaseId);
      const items = await allNodes(connection, async (after) => {
        const data = await graphql(menuItemsQuery(options.graphqlFields ?? ''), { id, after }, { lang });
        return asRow(data.menu).menuItems;
      });
      return { slug: menu.slug, name: menu.name, items };
    },
    pages: ({ type = 'pages', language, featuredImages }) =>
      allOf(type, pageFields(featuredImages), language),
    locations: async () => (await allMenus()).flatMap(locationsOf),
    async site() {
      const data = await graphql(SETTINGS_QUERY);
      const { showOnFront, pageOnFront, pageForPosts } = asRow(data.readingSettings);
      // That is where WordPress's files are, which may be a folder below the site.
      const filesUrl = asText(asRow(data.generalSettings).url);
      const url = filesUrl.startsWith(`${options.url}/`) ? options.url : filesUrl;
      return toSite({ url, showOnFront, pageOnFront, pageForPosts });
    },
  };
}
