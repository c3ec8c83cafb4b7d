import { asList, asRow, asText, type Row } from '../../../read/values.js';
import type { Connection } from '../../http/connection.js';
import type { GraphqlReply } from '../../http/graphqlReply.js';
import type { MenuQuery } from '../../types.js';
import { findMenu, menuAt, translatedLocation } from '../findMenu.js';
import { isSiteLanguage, languagesOfLinks, unservedLanguage } from '../languages.js';
import { allNodes, expectList } from '../lists.js';
import type { FetchedMenu } from '../types.js';
import { fetchMenuList, isUnnamedLocation, type NodeList } from './lists.js';
import { findMenuQuery, FRONT_PAGE_FIELDS, menuByIdQuery, type Extras } from './queries.js';
import { checkViewer, isRefusedQuery, localeIn, siteIn } from './site.js';

function identify(query: MenuQuery): { id: string; idType: string } {
  if ('location' in query) return { id: query.location, idType: 'LOCATION' };
  if ('slug' in query) return { id: query.slug, idType: 'SLUG' };
  if ('name' in query) return { id: query.name, idType: 'NAME' };
  return { id: String(query.id), idType: 'DATABASE_ID' };
}

const itemFieldsFor = ({ options }: Connection, language?: string): string =>
  `${language ? FRONT_PAGE_FIELDS : ''} ${options.graphqlFields ?? ''}\n`;

/** An error in one menu of the list matters only if the wanted menu is then not found. */
const isInOneMenu = (path: unknown[]): boolean => path.length > 2;

/** The list of menus. Its reply has the wanted menu too, unless WPGraphQL refused so large a question. */
async function survey(connection: Connection, query: MenuQuery, extras: Extras): Promise<NodeList> {
  const { language } = query;
  const { id, idType } = identify(query);
  const translatedId = language && 'location' in query ? translatedLocation(id, language) : undefined;
  const text = findMenuQuery(idType, itemFieldsFor(connection, language), {
    ...extras,
    translated: Boolean(translatedId),
  });
  const reply = await connection.graphql(text, { id, translatedId }, language).catch((error: unknown) => {
    if (!isRefusedQuery(error)) throw error;
  });
  if (!reply) return fetchMenuList(connection, extras, language);

  checkViewer(reply);
  const { nodes, pageInfo } = asRow(reply.take('menus', isInOneMenu));
  const rows = asRow(pageInfo).hasNextPage
    ? (await fetchMenuList(connection, {}, language)).rows
    : expectList(nodes);
  return { rows, reply };
}

/** WPGraphQL Polylang lists each language's locations, such as `PRIMARY___DE`. */
const hasTranslatedLocations = (menus: Row[]): boolean =>
  menus.some(({ locations }) => asList(locations)?.some((name) => asText(name).includes('___')));

function chooseMenu({ rows: menus, reply }: NodeList, query: MenuQuery): Row | undefined {
  const { language } = query;
  const isByAddOn = !reply?.plugin?.servesLanguages && hasTranslatedLocations(menus);
  if (language && 'location' in query && isByAddOn && !isSiteLanguage(language, localeIn(reply))) {
    return menuAt(menus, translatedLocation(query.location, language));
  }
  // The list lacks a location that is no longer registered, and another language's menu.
  const direct = reply?.data.menu;
  return findMenu(menus, query) ?? (direct ? asRow(direct) : undefined);
}

/**
 * With the plugin, each node gives way to the items that WordPress prints for it, and keeps its other fields.
 * A node that it says nothing of stays: for a reply from a cache, version 0.2 knows of none.
 */
function asPrinted(page: unknown, { plugin }: GraphqlReply): unknown {
  if (!plugin?.items) return page;
  const nodes = expectList(asRow(page).nodes).flatMap((node) => {
    const { parentId, parentDatabaseId, label, cssClasses, ...rest } = node;
    const printed = asList(asRow(plugin.items)[asText(node.databaseId)]);
    return printed?.map((item) => ({ ...rest, ...asRow(item) })) ?? [node];
  });
  return { ...asRow(page), nodes };
}

function fetchItems(
  connection: Connection,
  menu: Row,
  first: GraphqlReply | undefined,
  language?: string,
): Promise<Row[]> {
  const id = asText(menu.databaseId);
  const field = ['menu', 'translated'].find((name) => asText(asRow(first?.data[name]).databaseId) === id);
  const itemsIn = (reply: GraphqlReply, name: string): unknown =>
    asPrinted(asRow(reply.take(name)).menuItems, reply);
  return allNodes(connection, async (after) => {
    if (!after && first && field) return itemsIn(first, field);
    const text = menuByIdQuery(itemFieldsFor(connection, language));
    return itemsIn(await connection.graphql(text, { id, after }, language), 'menu');
  });
}

/** One request for a menu of up to 100 items. */
export async function fetchMenu(
  connection: Connection,
  query: MenuQuery,
  extras: Extras,
): Promise<FetchedMenu | null> {
  const { language } = query;
  const list = await survey(connection, query, extras);
  const menu = chooseMenu(list, query);
  const { reply } = list;
  if (!menu) {
    reply?.take('menus', isUnnamedLocation);
    return null;
  }
  const rows = await fetchItems(connection, menu, reply, language);

  if (
    language &&
    'location' in query &&
    !reply?.plugin?.servesLanguages &&
    !hasTranslatedLocations(list.rows)
  ) {
    // WPML needs no add-on to honour the language, which then shows in the links to pages.
    const toPages = rows.filter((row) => row.connectedNode);
    const isServed =
      isSiteLanguage(language, localeIn(reply)) || languagesOfLinks(toPages, language).includes(language);
    if (!isServed) throw unservedLanguage(language);
  }
  return { slug: menu.slug, name: menu.name, rows, site: siteIn(reply, connection, language, rows) };
}
