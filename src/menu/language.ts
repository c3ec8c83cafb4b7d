import { urlOf } from './currentUrl.js';
import type { Current } from './types.js';
import { pathInside, splitUrl } from './urlKey.js';

const normalize = (code: string): string => code.toLowerCase().replace(/_/g, '-');
const baseOf = (code: string): string => normalize(code).split('-')[0] ?? '';

/** The entry of `available` for `wanted`: the same language, else its base (`pt`), else another form of it. */
export function matchLanguage(wanted: string | undefined, available: readonly string[]): string | undefined {
  if (!wanted) return undefined;
  const relatives = available.filter((code) => baseOf(code) === baseOf(wanted));
  return (
    relatives.find((code) => normalize(code) === normalize(wanted)) ??
    relatives.find((code) => normalize(code) === baseOf(wanted)) ??
    relatives[0]
  );
}

export interface DetectLanguageOptions {
  /** The site's languages, spelled as you want them back. */
  languages: readonly string[];
  /** For URLs that name none. */
  defaultLanguage?: string;
  /** A prefix that the router puts before every path. */
  basePath?: string;
}

/** `pt`, `pt-br`, `zh-hans`, `es-419`; not `de-luxe`. */
const LANGUAGE_TAG = /^[a-z]{2,3}(-(han[st]|latn|cyrl))?(-([a-z]{2}|\d{3}))?$/;

/** The first name of a host that has one to spare: `de` in `de.example.com` or `de.localhost`. */
const SUBDOMAIN = /^\/\/([^.]+)\.(?:.+\.|localhost)/;

/** The language that a URL names, as Polylang and WPML do it: in `?lang=`, the first folder or the subdomain. */
export function detectLanguage(
  current: Current | null | undefined,
  options: DetectLanguageOptions,
): string | undefined {
  const { languages, defaultLanguage, basePath = '' } = options;
  const { host, path, query } = splitUrl(urlOf(current ?? ''));
  const parameter = new URLSearchParams(query).get('lang');
  const firstFolder = (pathInside(splitUrl(basePath).path, path) ?? path).split('/')[1];
  const subdomain = SUBDOMAIN.exec(host)?.[1];
  for (const hint of [parameter, firstFolder, subdomain]) {
    const code = normalize(hint ?? '');
    const found = matchLanguage(code, languages);
    if (found && (LANGUAGE_TAG.test(code) || normalize(found) === code)) return found;
  }
  return defaultLanguage;
}
