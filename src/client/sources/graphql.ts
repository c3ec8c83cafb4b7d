import { asList, asNumber, asRow, asText, type Row } from '../../read/values.js';
import type { Connection } from '../http/connection.js';
import { MENU_ITEM_FRAGMENT } from './fragment.js';
import { allNodes, findMenu } from './lists.js';
import { toSite } from './rest.js';
import type { Source } from '../types.js';

const list = (field: string, selection: string): string =>
  `${field}(first: 100, after: $after) { pageInfo { hasNextPage endCursor } nodes { ${selection} } }`;

/** Through `ContentNode`, the query stays valid for a post type that lacks one of these. */
const pageFields = (featuredImages?: boolean): string => `
  databaseId title uri link slug date modified contentTypeName
  ... on ContentNode {
    ... on HierarchicalContentNode { parentDatabaseId }
    ... on NodeWithPageAttributes { menuOrder }
    ... on NodeWithAuthor { authorDatabaseId }
    ${featuredImages ? '... on NodeWithFeaturedImage { featuredImage { node { sourceUrl altText } } }' : ''}
  }`;

export function graphqlSource(connection: Connection): Source {
  const { graphql, options } = connection;
  const rootList = (field: string, selection: string, lang?: string): Promise<Row[]> =>
    allNodes(
      connection,
      async (after) =>
        (await graphql(`query ($after: String) { ${list(field, selection)} }`, { after }, { lang }))[field],
    );
  const allMenus = (lang?: string): Promise<Row[]> =>
    rootList('menus', 'databaseId name slug locations', lang);

  return {
    async menu(query) {
      const lang = query.language;
      const menu = findMenu(await allMenus(lang), query);
      if (!menu) return null;
      const selection = list('menuItems', `...NavwalkerMenuItem ${options.graphqlFields ?? ''}`);
      const document = `query ($id: ID!, $after: String) { menu(id: $id, idType: DATABASE_ID) { ${selection} } } ${MENU_ITEM_FRAGMENT}`;
      const items = await allNodes(
        connection,
        async (after) =>
          asRow((await graphql(document, { id: asText(menu.databaseId), after }, { lang })).menu).menuItems,
      );
      return { slug: menu.slug, name: menu.name, items };
    },
    pages: ({ type = 'pages', language, featuredImages }) =>
      rootList(type, pageFields(featuredImages), language),
    locations: async () =>
      (await allMenus()).flatMap((menu) =>
        (asList(menu.locations) ?? []).map((name) => ({
          location: asText(name).toLowerCase(),
          menuId: asNumber(menu.databaseId) ?? null,
        })),
      ),
    async site() {
      const data = await graphql(
        '{ generalSettings { url } readingSettings { showOnFront pageOnFront pageForPosts } }',
      );
      const { showOnFront, pageOnFront, pageForPosts } = asRow(data.readingSettings);
      const url = asText(asRow(data.generalSettings).url);
      // That is where WordPress's files are, which may be a folder below the site.
      return toSite(
        url.startsWith(`${options.url}/`) ? options.url : url,
        showOnFront,
        pageOnFront,
        pageForPosts,
      );
    },
  };
}
