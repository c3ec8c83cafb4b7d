import type { Row } from '../../../read/values.js';
import type { Connection } from '../../http/connection.js';
import type { GraphqlReply } from '../../http/graphqlReply.js';
import { allNodes } from '../lists.js';
import { listQuery, MENU_LIST_FIELDS, type Extras } from './queries.js';
import { checkViewer, isRefusedQuery } from './site.js';

export interface NodeList {
  rows: Row[];
  /** The first reply, which has the extras. */
  reply?: GraphqlReply;
}

interface ListRequest {
  field: string;
  selection: string;
  language?: string;
  extras: Extras;
  isHarmless?: (path: unknown[]) => boolean;
}

/** Every node of a root field. The extras go with the first request, or without the settings if those are refused. */
export async function fetchList(connection: Connection, request: ListRequest): Promise<NodeList> {
  const { field, selection, language, extras, isHarmless } = request;
  const ask = (wanted: Extras, after: unknown = null): Promise<GraphqlReply> =>
    connection.graphql(listQuery(field, selection, wanted), { after }, language);
  const reply = await ask(extras).catch((error: unknown) => {
    if (!extras.settings || !isRefusedQuery(error)) throw error;
    return ask({ viewer: extras.viewer });
  });
  checkViewer(reply);
  const rows = await allNodes(connection, async (after) =>
    (after ? await ask({}, after) : reply).take(field, isHarmless),
  );
  return { rows, reply };
}

/** WPGraphQL cannot name a location that the theme no longer registers. It puts `null` and an error in its place. */
export const isUnnamedLocation = (path: unknown[]): boolean => path[3] === 'locations';

export function fetchMenuList(connection: Connection, extras: Extras, language?: string): Promise<NodeList> {
  const selection = MENU_LIST_FIELDS;
  return fetchList(connection, {
    field: 'menus',
    selection,
    language,
    extras,
    isHarmless: isUnnamedLocation,
  });
}
