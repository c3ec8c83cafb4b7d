import { MenuError } from '../menu/MenuError.js';
import { safeUrl } from '../menu/safeUrl.js';
import type { MenuItem, Site } from '../menu/types.js';
import { isPageLink, isRootRelative, toUrlKey } from '../menu/urlKey.js';
import { compact } from './values.js';

/** Returns the link to print, given the item's URL and what it would be rewritten to. */
export type LinkRewriter = (url: string, rewritten: string) => string;

/** `isSitePath` says that a relative URL leaves out the site's subfolder, as WPGraphQL's `uri` does. */
export type LinkReader = (url: string, form: { isSitePath: boolean }) => Pick<MenuItem, 'href' | 'urlKey'>;

interface LinkOptions {
  site?: Site;
  rewriteLinks?: boolean | LinkRewriter;
  /** Without a site, a link to one of its posts still tells which links can be current. */
  urlOnSite?: string;
}

const WORDPRESS_FOLDER = /^\/wp-(content|admin|includes|json)([/?#]|$)/;
const WORDPRESS_SCRIPT = /^\/wp-[\w-]+\.php/;
const FEED = /\/feed(\/(rss2?|atom|rdf))?\/?([?#]|$)|[?&]feed=/;

const isOnlyOnWordPress = (path: string): boolean =>
  WORDPRESS_FOLDER.test(path) || WORDPRESS_SCRIPT.test(path) || FEED.test(path);

function parseUrl(url = '', base?: URL): URL | undefined {
  try {
    return isPageLink(url) ? new URL(url, base) : undefined;
  } catch {
    return undefined;
  }
}

const folderOf = ({ pathname }: URL): string => pathname.replace(/\/$/, '');

/** Checks the address, and drops any credentials that it holds. */
export function readSite(site: Site): Site {
  const url = parseUrl(site.url);
  if (!url) throw new MenuError('invalid-option', 'site.url must start with https:// or http://.');
  return compact({ ...site, url: url.origin + folderOf(url) });
}

export function createLinkReader({ site, rewriteLinks = true, urlOnSite }: LinkOptions): LinkReader {
  const home = parseUrl(site?.url ?? urlOnSite);
  const folder = site && home ? folderOf(home) : '';

  /** The link from the site's root on, or undefined if it leads elsewhere. */
  function pathOnSite(url: string, isSitePath: boolean): string | undefined {
    if (isRootRelative(url) && (isSitePath || folder === '')) return url;
    const parsed = parseUrl(url, home);
    if (!parsed || parsed.host !== home?.host) return undefined;
    if (!`${parsed.pathname}/`.startsWith(`${folder}/`)) return undefined;
    const path = parsed.pathname.slice(folder.length) || '/';
    // As a link, "//x" would name another host.
    return isRootRelative(path) ? path + parsed.search + parsed.hash : undefined;
  }

  function forFrontEnd(url: string, path: string | undefined): string {
    if (!site || !path || !rewriteLinks) return url;
    if (!isOnlyOnWordPress(path)) return path;
    return url.startsWith('/') ? site.url + path : url;
  }

  return (rawUrl, { isSitePath }) => {
    const url = safeUrl(rawUrl);
    if (!url) return {};
    const path = pathOnSite(url, isSitePath);
    const rewritten = forFrontEnd(url, path);
    const href = typeof rewriteLinks === 'function' ? safeUrl(rewriteLinks(url, rewritten)) : rewritten;
    if (!href) return {};
    const isFrontEndPath = rewriteLinks && isRootRelative(href);
    return { href, urlKey: toUrlKey(isFrontEndPath ? href : (path ?? href)) };
  };
}
