// The plugin knows these queries by their names, which start with "Navwalker".
// They ask only for what every version of WPGraphQL has, since one unknown field fails a whole query.
import { MENU_ITEM_FRAGMENT } from './fragment.js';

/** What else to ask for in the same request. */
export interface Extras {
  settings?: boolean;
  viewer?: boolean;
}

const SETTINGS = 'generalSettings { url language } readingSettings { showOnFront pageOnFront pageForPosts }';
const MENU_FIELDS = 'databaseId name slug';

const extraFields = ({ settings, viewer }: Extras): string =>
  `${settings ? SETTINGS : ''} ${viewer ? 'viewer { databaseId }' : ''}`;

const pageOf = (field: string, selection: string): string =>
  `${field}(first: 100, after: $after) { pageInfo { hasNextPage endCursor } nodes { ${selection} } }`;

const menuFragment = (itemFields: string): string =>
  `fragment NavwalkerMenu on Menu { ${MENU_FIELDS} ${pageOf('menuItems', `...NavwalkerMenuItem ${itemFields}`)} } ${MENU_ITEM_FRAGMENT}`;

export const MENU_LIST_FIELDS = `${MENU_FIELDS} locations`;

/** With WPGraphQL Polylang, a translated front page says that it is one. */
export const FRONT_PAGE_FIELDS = 'connectedNode { node { ... on Page { isFrontPage } } }';

/** The menu that is probably meant, its translation, and the list that tells whether it is. */
export function findMenuQuery(
  idType: string,
  itemFields: string,
  extras: Extras & { translated?: boolean },
): string {
  const translation = 'translated: menu(id: $translatedId, idType: LOCATION) { ...NavwalkerMenu }';
  return [
    `query NavwalkerFindMenu($id: ID!, $after: String${extras.translated ? ', $translatedId: ID!' : ''}) {`,
    `menu(id: $id, idType: ${idType}) { ...NavwalkerMenu }`,
    extras.translated ? translation : '',
    `${pageOf('menus', MENU_LIST_FIELDS)} ${extraFields(extras)} }`,
    menuFragment(itemFields),
  ].join(' ');
}

export const menuByIdQuery = (itemFields: string): string =>
  `query NavwalkerMenuById($id: ID!, $after: String) { menu(id: $id, idType: DATABASE_ID) { ...NavwalkerMenu } } ${menuFragment(itemFields)}`;

export const listQuery = (field: string, selection: string, extras: Extras): string =>
  `query NavwalkerList($after: String) { ${pageOf(field, selection)} ${extraFields(extras)} }`;

export const SETTINGS_QUERY = `query NavwalkerSettings { ${SETTINGS} }`;

export const TAXONOMY_QUERY =
  'query NavwalkerTaxonomy($name: ID!) { taxonomy(id: $name, idType: NAME) { graphqlPluralName } }';

/** Through `ContentNode`, the query stays valid for a post type that lacks one of these. */
export const pageFields = (featuredImages?: boolean): string =>
  [
    'databaseId title uri link slug date modified contentTypeName ... on ContentNode {',
    '... on HierarchicalContentNode { parentDatabaseId }',
    '... on NodeWithPageAttributes { menuOrder }',
    '... on NodeWithAuthor { authorDatabaseId }',
    featuredImages ? '... on NodeWithFeaturedImage { featuredImage { node { sourceUrl altText } } } }' : '}',
  ].join(' ');

export const TERM_FIELDS =
  'databaseId name uri link slug description count taxonomyName ... on TermNode { ... on HierarchicalTermNode { parentDatabaseId } }';
