export interface UrlParts {
  /** `//host`, or empty. */
  host: string;
  /** Decoded, without a trailing slash; the root is `/`. */
  path: string;
  query: string;
}

const HOST_PATH_QUERY = /^(?:(?:https?:)?(\/\/[^/?#]*))?([^?#]*)\??([^#]*)/i;
const PAGE_LINK = /^(https?:)?\//i;

/** Whether a link can name a page, unlike `#top` or `mailto:`. */
export const isPageLink = (href: string): boolean => PAGE_LINK.test(href);

/** Whether a link starts at the root of its site, and names no host. */
export const isRootRelative = (href: string): boolean => href.startsWith('/') && !href.startsWith('//');

/** Plain JavaScript may also pass a `URL` or `location`. */
export function urlOf(current: string | { url?: string; toString(): string }): string {
  return typeof current === 'string' ? current : (current.url ?? current.toString());
}

function decodePath(path: string): string {
  try {
    // A decoded question mark would pass for the start of the query.
    return decodeURIComponent(path).normalize().replaceAll('?', '%3F');
  } catch {
    return path;
  }
}

export function splitUrl(url: string): UrlParts {
  const [, host = '', path = '', query = ''] = HOST_PATH_QUERY.exec(url) ?? [];
  const segments = decodePath(path)
    .split('/')
    .filter((segment) => segment !== '' && segment !== 'index.php');
  return {
    host: host.toLowerCase(),
    path: `/${segments.join('/')}`,
    query: query && new URLSearchParams(query).toString(),
  };
}

/** One spelling for all the links to a page. Undefined for links that name none. */
export function toUrlKey(href = ''): string | undefined {
  if (!isPageLink(href)) return undefined;
  const { host, path, query } = splitUrl(href);
  return query ? `${host}${path}?${query}` : host + path;
}
