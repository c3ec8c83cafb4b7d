import { MenuError } from '../../menu/MenuError.js';
import { asRow, type Row } from '../../read/values.js';
import type { MenuClientOptions } from '../types.js';
import { send, type Reply } from './send.js';

export type Params = Record<string, string | number | undefined>;

/** The way to one site, for one call. */
export interface Connection {
  options: MenuClientOptions;
  rest: (route: string, params?: Params) => Promise<Reply>;
  graphql: (query: string, variables?: Row, params?: Params) => Promise<Row>;
}

type Api = 'rest' | 'graphql';

/** The APIs that have turned out to answer only at their plain addresses. */
export type PlainApis = Set<Api>;

/** Where an API is with pretty permalinks, and where without. */
interface Addresses {
  pretty: URL;
  plain: URL;
}

function withParams(address: string, params: Params = {}): URL {
  const url = new URL(address);
  for (const [name, value] of Object.entries(params)) {
    if (value !== undefined) url.searchParams.set(name, String(value));
  }
  return url;
}

/** Without pretty permalinks, `/wp-json/` gives the web server's 404 page or the site's home page. */
const isWrongAddress = (error: unknown): boolean =>
  error instanceof MenuError &&
  (error.code === 'html-page' || (error.code === 'http' && error.status === 404));

export function connect(options: MenuClientOptions, init: RequestInit, plainApis: PlainApis): Connection {
  const { url, graphqlUrl } = options;

  /** Tries the address that worked last time, then the other. */
  async function ask(api: Api, { pretty, plain }: Addresses, request: RequestInit): Promise<Reply> {
    const wasPlain = plainApis.has(api);
    try {
      return await send(wasPlain ? plain : pretty, request, options);
    } catch (error) {
      if (!isWrongAddress(error) || pretty.href === plain.href) throw error;
      const reply = await send(wasPlain ? pretty : plain, request, options);
      if (wasPlain) plainApis.delete(api);
      else plainApis.add(api);
      return reply;
    }
  }

  return {
    options,
    rest(route, params) {
      const pretty = withParams(`${url}/wp-json${route}`, params);
      const plain = withParams(`${url}/`, { rest_route: route, ...params });
      return ask('rest', { pretty, plain }, init);
    },
    async graphql(query, variables, params) {
      const pretty = withParams(graphqlUrl ?? `${url}/graphql`, params);
      const plain = withParams(graphqlUrl ?? `${url}/index.php?graphql`, params);
      const headers = new Headers(init.headers);
      headers.set('Content-Type', 'application/json');
      const body = JSON.stringify({ query, variables });
      const reply = await ask('graphql', { pretty, plain }, { ...init, headers, method: 'POST', body });
      return asRow(asRow(reply.data).data);
    },
  };
}
