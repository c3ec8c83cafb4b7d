import { MenuError } from '../../menu/MenuError.js';
import { asRow, type Row } from '../../read/values.js';
import { send, type Reply } from './send.js';
import type { MenuClientOptions } from '../types.js';

export type Params = Record<string, string | number | undefined>;

/** The way to one site, for one call. */
export interface Connection {
  options: MenuClientOptions;
  rest(route: string, params?: Params): Promise<Reply>;
  graphql(query: string, variables?: Row, params?: Params): Promise<Row>;
}

/** The APIs that have turned out to answer only at their plain addresses. */
export type PlainApis = Set<'rest' | 'graphql'>;

function withParams(address: string, params: Params = {}): URL {
  const url = new URL(address);
  for (const [name, value] of Object.entries(params))
    if (value !== undefined) url.searchParams.set(name, `${value}`);
  return url;
}

/** Without pretty permalinks, `/wp-json/` gives the web server's 404 page or the site's home page. */
const isWrongAddress = (error: unknown): boolean =>
  error instanceof MenuError &&
  (error.code === 'html-page' || (error.code === 'http' && error.status === 404));

export function connect(options: MenuClientOptions, init: RequestInit, plainApis: PlainApis): Connection {
  async function ask(api: 'rest' | 'graphql', pretty: URL, plain: URL, request: RequestInit): Promise<Reply> {
    try {
      return await send(plainApis.has(api) ? plain : pretty, request, options);
    } catch (error) {
      if (!isWrongAddress(error) || pretty.href === plain.href) throw error;
      const isPlain = plainApis.has(api);
      const reply = await send(isPlain ? pretty : plain, request, options);
      plainApis[isPlain ? 'delete' : 'add'](api);
      return reply;
    }
  }

  const { url, graphqlUrl } = options;
  return {
    options,
    rest: (route, params) =>
      ask(
        'rest',
        withParams(`${url}/wp-json${route}`, params),
        withParams(`${url}/`, { rest_route: route, ...params }),
        init,
      ),
    async graphql(query, variables, params) {
      const headers = new Headers(init.headers);
      headers.set('Content-Type', 'application/json');
      const request = { ...init, headers, method: 'POST', body: JSON.stringify({ query, variables }) };
      const pretty = withParams(graphqlUrl ?? `${url}/graphql`, params);
      const { data } = await ask(
        'graphql',
        pretty,
        graphqlUrl ? pretty : withParams(`${url}/index.php?graphql`, params),
        request,
      );
      return asRow(asRow(data).data);
    },
  };
}
