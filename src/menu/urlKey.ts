import type { Current, CurrentObject } from './types.js';

/** Plain JavaScript may also pass a `URL` or `location`. */
export const urlOf = (current: Current): string => (current as CurrentObject).url ?? `${current}`;

function decode(text: string): string {
  try {
    return decodeURIComponent(text).normalize();
  } catch {
    return text;
  }
}

export interface UrlParts {
  /** `//host`, or empty. */
  host: string;
  /** Decoded, without a trailing slash; the root is `/`. */
  path: string;
  query: string;
}

export function splitUrl(url: string): UrlParts {
  const [, host = '', path = '', query = ''] = /^(?:(?:https?:)?(\/\/[^/?#]*))?([^?#]*)\??([^#]*)/i.exec(
    url,
  )!;
  const segments = decode(path).replace(/\?/g, '%3F').split('/');
  return {
    host: host.toLowerCase(),
    path: '/' + segments.filter((segment) => segment && segment !== 'index.php').join('/'),
    query: query && '' + new URLSearchParams(query),
  };
}

/** Undefined for links that name no page: `#top`, `mailto:`. */
export function toUrlKey(href = ''): string | undefined {
  if (!/^(https?:)?\//i.test(href)) return undefined;
  const { host, path, query } = splitUrl(href);
  return host + path + (query && '?' + query);
}
