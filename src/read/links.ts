import { MenuError } from '../menu/MenuError.js';
import { safeUrl } from '../menu/safeUrl.js';
import type { Site } from '../menu/types.js';
import { toUrlKey } from '../menu/urlKey.js';
import { compact } from './values.js';

/** Returns the link to print, given the item's URL and what it would be rewritten to. */
export type LinkRewriter = (url: string, rewritten: string) => string;

/** `isSitePath` says that a relative URL leaves out the site's subfolder, as WPGraphQL's `uri` does. */
type LinkReader = (url: string, isSitePath: boolean) => { href?: string; urlKey?: string };

const WORDPRESS_ONLY =
  /^\/wp-((content|admin|includes|json)([/?#]|$)|[\w-]+\.php)|\/feed(\/(rss2?|atom|rdf))?\/?([?#]|$)|[?&]feed=/;

function parseUrl(url?: string, base?: URL): URL | undefined {
  try {
    return /^(https?:)?\//i.test(url!) ? new URL(url!, base) : undefined;
  } catch {
    return undefined;
  }
}

/** Checks the address, and drops any credentials that it holds. */
export function readSite(site: Site): Site {
  const url = parseUrl(site.url);
  if (!url) throw new MenuError('invalid-option', 'site.url must start with https:// or http://.');
  return compact({ ...site, url: url.origin + url.pathname.replace(/\/$/, '') });
}

/** Without a site, a link to one of its posts still tells which links can be current. */
export function createLinkReader(
  site?: Site,
  rewrite: boolean | LinkRewriter = true,
  urlOnSite?: string,
): LinkReader {
  const home = parseUrl(site?.url ?? urlOnSite);
  const folder = site ? home!.pathname.replace(/\/$/, '') : '';

  function pathOnSite(url: string): string | undefined {
    const parsed = parseUrl(url, home);
    if (!parsed || parsed.host !== home?.host || !`${parsed.pathname}/`.startsWith(`${folder}/`))
      return undefined;
    const path = parsed.pathname.slice(folder.length) || '/';
    // As a link, "//x" would name another host.
    return path[1] === '/' ? undefined : path + parsed.search + parsed.hash;
  }

  return (rawUrl, isSitePath) => {
    const url = safeUrl(rawUrl);
    if (!url) return {};
    const path = /^\/(?!\/)/.test(url) && (isSitePath || !folder) ? url : pathOnSite(url);
    let href: string | undefined = url;
    if (site && path && rewrite)
      href = !WORDPRESS_ONLY.test(path) ? path : url[0] === '/' ? site.url + path : url;
    if (typeof rewrite === 'function') href = safeUrl(rewrite(url, href));
    return { href, urlKey: href && toUrlKey(/^\/(?!\/)/.test(href) && rewrite ? href : (path ?? href)) };
  };
}
