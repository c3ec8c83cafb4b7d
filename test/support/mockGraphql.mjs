// Runs queries with graphql-js, on as much of an older WPGraphQL as the client uses: it has no `homeUrl`.
import { buildSchema, graphql } from 'graphql';

const connectionOf = (type) => `type ${type}Connection { pageInfo: PageInfo!, nodes: [${type}!]! }`;
const PAGING = '(first: Int, after: String)';
const CONTENT = 'databaseId: Int!, contentTypeName: String';
const TERM = 'databaseId: Int!, taxonomyName: String';
const TERM_DETAILS = 'name: String, uri: String, link: String, slug: String, description: String, count: Int';

const schemaWith = (locations) =>
  buildSchema(`
    enum Location { ${locations.join(' ')} }
    enum IdType { DATABASE_ID LOCATION NAME SLUG }
    type PageInfo { hasNextPage: Boolean!, endCursor: String }
    ${['Menu', 'MenuItem', 'Page', 'Category'].map(connectionOf).join(' ')}

    interface ContentNode { ${CONTENT} }
    interface HierarchicalContentNode { parentDatabaseId: Int }
    interface NodeWithPageAttributes { menuOrder: Int }
    interface NodeWithAuthor { authorDatabaseId: Int }
    interface NodeWithFeaturedImage { featuredImage: ImageEdge }
    interface TermNode { ${TERM} }
    interface HierarchicalTermNode { parentDatabaseId: Int }
    type Image { sourceUrl: String, altText: String }
    type ImageEdge { node: Image }
    type Page implements ContentNode & HierarchicalContentNode & NodeWithPageAttributes & NodeWithAuthor & NodeWithFeaturedImage {
      ${CONTENT}, title: String, uri: String, link: String, slug: String, date: String, modified: String
      parentDatabaseId: Int, menuOrder: Int, authorDatabaseId: Int, featuredImage: ImageEdge, isFrontPage: Boolean
    }
    type Category implements TermNode & HierarchicalTermNode { ${TERM}, ${TERM_DETAILS}, parentDatabaseId: Int }
    ${['Post', 'Course', 'Event'].map((type) => `type ${type} implements ContentNode { ${CONTENT} }`).join(' ')}
    ${['Tag', 'Region'].map((type) => `type ${type} implements TermNode { ${TERM} }`).join(' ')}
    union Linkable = Page | Post | Course | Event | Category | Tag | Region
    type LinkableEdge { node: Linkable }

    type MenuItem {
      id: ID!, databaseId: Int!, parentId: ID, parentDatabaseId: Int, order: Int, connectedNode: LinkableEdge
      label: String, url: String, uri: String, title: String, target: String, description: String
      cssClasses: [String], linkRelationship: String, isRestricted: Boolean
    }
    type Menu { databaseId: Int!, name: String, slug: String, locations: [Location], menuItems${PAGING}: MenuItemConnection }
    type GeneralSettings { url: String, language: String }
    type ReadingSettings { showOnFront: String, pageOnFront: Int, pageForPosts: Int }
    type Taxonomy { graphqlPluralName: String }
    type User { databaseId: Int! }
    type Query {
      menu(id: ID!, idType: IdType): Menu
      menus${PAGING}: MenuConnection
      pages${PAGING}: PageConnection
      categories${PAGING}: CategoryConnection
      taxonomy(id: ID!, idType: IdType): Taxonomy
      generalSettings: GeneralSettings
      readingSettings: ReadingSettings
      viewer: User
    }`);

const toEnum = (location) => location.toUpperCase().replace(/\W/g, '_').replace(/^\d/, '_$&');

const paged =
  (rows) =>
  ({ first = 10, after }) => {
    const [start, end] = [Number(after ?? 0), Number(after ?? 0) + Math.min(first, 100)];
    return {
      nodes: rows.slice(start, end),
      pageInfo: { hasNextPage: end < rows.length, endCursor: `${end}` },
    };
  };

/**
 * Answers one request. Each of `menus` has `databaseId`, `name`, `slug`, `locations` and `items`.
 * `unregistered` are locations that have a menu, and that the theme no longer has.
 */
export async function answerQuery(site, { query, variables }) {
  const { pages = [], categories = [], unregistered = [], viewer = null, extensions } = site;
  const menus = site.menus.map((menu) => ({
    ...menu,
    locations: menu.locations.map(toEnum),
    menuItems: menu.menuItems ?? paged(menu.items),
  }));
  const registered = site.menus
    .flatMap(({ locations }) => locations)
    .filter((name) => !unregistered.includes(name));

  function menu({ id, idType }) {
    if (idType !== 'LOCATION') {
      const key = { DATABASE_ID: 'databaseId', NAME: 'name', SLUG: 'slug' }[idType];
      return menus.find((entry) => String(entry[key]) === id);
    }
    const index = site.menus.findIndex(({ locations }) => locations.includes(id));
    if (index < 0) throw new Error('No menu set for the provided location');
    return menus[index];
  }

  const rootValue = {
    menu,
    menus: paged(menus),
    pages: paged(pages),
    categories: paged(categories),
    taxonomy: ({ id }) => (id === 'topic' ? { graphqlPluralName: 'Categories' } : null),
    generalSettings: { url: 'https://cms.example.com', language: 'en_US' },
    readingSettings: { showOnFront: 'page', pageOnFront: 4, pageForPosts: 5 },
    viewer,
  };
  const schema = schemaWith([...new Set(['EMPTY', ...registered.map(toEnum)])]);
  return { ...(await graphql({ schema, source: query, variableValues: variables, rootValue })), extensions };
}

/** The query and variables of a request, or `undefined` if it is none for WPGraphQL. */
export function operationIn(address, { body } = {}) {
  if (body) return JSON.parse(body);
  const { searchParams } = new URL(address);
  return searchParams.has('query')
    ? { query: searchParams.get('query'), variables: JSON.parse(searchParams.get('variables')) }
    : undefined;
}
