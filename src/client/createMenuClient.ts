import type { Menu, Site } from '../menu/types.js';
import type { ReadOptions } from '../read/buildItems.js';
import { decodeEntities } from '../read/label/entities.js';
import { readMenu } from '../read/readMenu.js';
import { readNavigation } from '../read/readNavigation.js';
import { readPages } from '../read/readPages.js';
import { asText } from '../read/values.js';
import { checkAddress, checkMenuQuery, invalid } from './checks.js';
import { connect, type Connection, type PlainApis } from './http/connection.js';
import { authorization, redact } from './http/credentials.js';
import { graphqlSource } from './sources/graphql.js';
import { expectList } from './sources/lists.js';
import { pluginSource } from './sources/plugin.js';
import { restSource } from './sources/rest.js';
import { createStore } from './store.js';
import type { MenuClient, MenuClientOptions, RequestOptions, Source } from './types.js';

const SOURCES = { rest: restSource, graphql: graphqlSource, navwalker: pluginSource };

interface Call {
  connection: Connection;
  source: Source;
  /** For the readers, with the site as it was told or as far as the source tells it. */
  readOptions(told?: Partial<Site>): Promise<ReadOptions>;
}

/** Fetches whole menus from a live WordPress, with web-standard APIs only. */
export function createMenuClient(given: MenuClientOptions): MenuClient {
  const url = checkAddress('url', given.url).replace(/\/(wp-json|graphql)?\/*([?#].*)?$/, '');
  const options = {
    ...given,
    url,
    graphqlUrl: given.graphqlUrl && checkAddress('graphqlUrl', given.graphqlUrl),
  };
  const toSource =
    SOURCES[options.source ?? 'rest'] ?? invalid('"source" must be rest, graphql or navwalker.');
  if (options.cache && !(options.cache.ttl >= 0)) invalid('"cache" needs a "ttl" in milliseconds.');
  const credentials = authorization(options.auth);
  const store = createStore(options.cache);
  const plainApis: PlainApis = new Set();

  function prepare(init: RequestInit): Call {
    const connection = connect(options, init, plainApis);
    // A menu works without the site's settings, so they get one try and may fail.
    const askForSite = (): Promise<Partial<Site>> =>
      toSource(connect({ ...options, retries: 0 }, init, plainApis))
        .site()
        .catch(() => ({}));
    return {
      connection,
      source: toSource(connection),
      async readOptions(told) {
        const isKnown = options.site?.url && 'frontPageId' in options.site;
        const site = { url, ...(told ?? (isKnown ? {} : await askForSite())), ...options.site };
        init.signal?.throwIfAborted();
        return { site, rewriteLinks: options.rewriteLinks };
      },
    };
  }

  async function run<T>(
    key: unknown[],
    request: RequestOptions | undefined,
    load: (call: Call) => Promise<T>,
  ): Promise<T> {
    const { signal, ...init } = { ...options.request, ...request };
    const headers = new Headers(options.request?.headers);
    if (credentials) headers.set('Authorization', credentials);
    new Headers(request?.headers).forEach((value, name) => headers.set(name, value));
    try {
      // With the headers in the key, one visitor never gets another's menu.
      return await store.get(
        JSON.stringify([key, init, [...headers]]),
        (shared) => load(prepare({ ...init, headers, signal: shared })),
        signal,
      );
    } catch (error) {
      throw redact(error, options.auth, headers.get('Authorization'));
    }
  }

  return {
    async getMenu(query, request) {
      const checked = checkMenuQuery(query);
      return run(['menu', checked], request, async ({ source, readOptions }): Promise<Menu | null> => {
        const found = await source.menu(checked);
        return (
          found &&
          readMenu(
            { items: found.items, slug: found.slug, name: decodeEntities(asText(found.name)) },
            await readOptions(found.site),
          )
        );
      });
    },
    getNavigation: ({ id, slug, language } = {}, request) =>
      run(['navigation', id, slug, language], request, async ({ connection, readOptions }) => {
        const { data } = await connection.rest('/wp/v2/navigation', {
          include: id,
          slug,
          lang: language,
          per_page: 1,
        });
        const [post] = expectList(data);
        return post ? readNavigation(post, await readOptions()) : null;
      }),
    async getPages(query = {}, request) {
      if (!/^[\w-]+$/.test(query.type ?? 'pages')) invalid('"type" must be a name such as "pages".');
      return run(['pages', query], request, async ({ source, readOptions }) =>
        readPages(await source.pages(query), await readOptions()),
      );
    },
    getLocations: (request) => run(['locations'], request, ({ source }) => source.locations()),
    invalidate: store.invalidate,
  };
}
