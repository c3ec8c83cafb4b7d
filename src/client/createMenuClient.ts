import type { Menu, Site } from '../menu/types.js';
import type { ReadOptions } from '../read/links.js';
import { decodeEntities } from '../read/label/entities.js';
import { readMenu } from '../read/readMenu.js';
import { readNavigation } from '../read/readNavigation.js';
import { readPages } from '../read/readPages.js';
import { asText } from '../read/values.js';
import { connect, type Connection, type PlainApis } from './http/connection.js';
import { authorization, redact } from './http/credentials.js';
import { checkMenuQuery, checkOptions, checkPostType, invalidOption } from './options.js';
import { graphqlSource } from './sources/graphql.js';
import { pluginSource } from './sources/plugin.js';
import { fetchNavigation, restSource } from './sources/rest.js';
import { createStore } from './store.js';
import type { MenuClient, MenuClientOptions, RequestOptions, Source } from './types.js';

const SOURCES = new Map([
  ['rest', restSource],
  ['graphql', graphqlSource],
  ['navwalker', pluginSource],
]);

/** What one call of the client works with. */
interface Call {
  connection: Connection;
  source: Source;
  /** For the readers, with the site as a reply told it or as far as the source tells it. */
  readOptions: (told?: Partial<Site>) => Promise<ReadOptions>;
}

function chooseSource(name: string): (connection: Connection) => Source {
  const createSource = SOURCES.get(name);
  if (!createSource) throw invalidOption('"source" must be rest, graphql or navwalker.');
  return createSource;
}

/** Fetches whole menus from a live WordPress, with web-standard APIs only. */
export function createMenuClient(given: MenuClientOptions): MenuClient {
  const options = checkOptions(given);
  const createSource = chooseSource(options.source ?? 'rest');
  const credentials = authorization(options.auth);
  const store = createStore(options.cache);
  const plainApis: PlainApis = new Set();

  /** A menu works without the site's settings, so they get one try and may fail. */
  async function askForSite(init: RequestInit): Promise<Partial<Site>> {
    if (options.site?.url && 'frontPageId' in options.site) return {};
    const source = createSource(connect({ ...options, retries: 0 }, init, plainApis));
    return source.site().catch(() => ({}));
  }

  function startCall(init: RequestInit): Call {
    const connection = connect(options, init, plainApis);
    return {
      connection,
      source: createSource(connection),
      async readOptions(told) {
        const site = { url: options.url, ...(told ?? (await askForSite(init))), ...options.site };
        init.signal?.throwIfAborted();
        return { site, rewriteLinks: options.rewriteLinks, allowSchemes: options.allowSchemes };
      },
    };
  }

  /** A call's own headers win over the credentials, so that it can pass a visitor's token. */
  function headersFor(request: RequestOptions | undefined): Headers {
    const headers = new Headers(options.request?.headers);
    if (credentials) headers.set('Authorization', credentials);
    new Headers(request?.headers).forEach((value, name) => headers.set(name, value));
    return headers;
  }

  /** Runs `load`, unless an equal call is under way or cached. */
  async function share<T>(
    question: unknown[],
    request: RequestOptions | undefined,
    load: (call: Call) => Promise<T>,
  ): Promise<T> {
    const { signal, ...init } = { ...options.request, ...request };
    const headers = headersFor(request);
    // With the headers in the key, one visitor never gets another's menu.
    const key = JSON.stringify([question, init, [...headers]]);
    try {
      return await store.get(key, (shared) => load(startCall({ ...init, headers, signal: shared })), signal);
    } catch (error) {
      throw redact(error, options.auth, headers.get('Authorization'));
    }
  }

  return {
    async getMenu(query, request) {
      const checked = checkMenuQuery(query);
      return share(['menu', checked], request, async ({ source, readOptions }): Promise<Menu | null> => {
        const found = await source.menu(checked);
        if (!found) return null;
        const payload = { items: found.items, slug: found.slug, name: decodeEntities(asText(found.name)) };
        return readMenu(payload, await readOptions(found.site));
      });
    },
    getNavigation({ id, slug, language } = {}, request) {
      return share(['navigation', id, slug, language], request, async ({ connection, readOptions }) => {
        const post = await fetchNavigation(connection, { id, slug, language });
        return post ? readNavigation(post, await readOptions()) : null;
      });
    },
    async getPages(query = {}, request) {
      checkPostType(query.type);
      return share(['pages', query], request, async ({ source, readOptions }) =>
        readPages(await source.pages(query), await readOptions()),
      );
    },
    getLocations: (request) => share(['locations'], request, ({ source }) => source.locations()),
    invalidate: store.invalidate,
  };
}
