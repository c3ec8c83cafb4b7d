/** The schemes that WordPress allows in links. */
const ALLOWED_SCHEMES = new Set([
  ...['http', 'https', 'ftp', 'ftps', 'gopher', 'svn', 'telnet', 'urn'],
  ...['mailto', 'tel', 'fax', 'sms', 'mms', 'xmpp', 'irc', 'irc6', 'ircs'],
  ...['feed', 'news', 'nntp', 'rtsp', 'webcal'],
]);

/** These run script, or can hold a document or another URL that does. No option allows them. */
const SCRIPT_SCHEMES = new Set([
  ...['javascript', 'vbscript', 'livescript', 'mocha'],
  ...['data', 'blob', 'filesystem', 'jar', 'view-source'],
]);

const CONTROL_CHARACTERS = /\p{Cc}/gu;

/** `feed:` can wrap another URL, whose scheme is the one that counts. */
const SCHEME = /^(?:feed:)*([^:/?#]*):/i;

/** `Skype:` and `skype://` name the scheme `skype`. */
const toSchemeName = (given: string): string => given.trim().toLowerCase().replace(/:\/*$/, '');

function isAllowed(scheme: string, moreSchemes: readonly string[]): boolean {
  if (ALLOWED_SCHEMES.has(scheme)) return true;
  return !SCRIPT_SCHEMES.has(scheme) && moreSchemes.map(toSchemeName).includes(scheme);
}

/** The URL as a browser would read it, or undefined if it is empty or could run script. */
export function safeUrl(url: string, moreSchemes: readonly string[] = []): string | undefined {
  // Browsers skip control characters in a scheme, and read a backslash as a slash.
  const clean = url.replace(CONTROL_CHARACTERS, '').replaceAll('\\', '%5C').trim();
  if (clean === '') return undefined;
  const scheme = SCHEME.exec(clean)?.[1];
  return scheme === undefined || isAllowed(scheme.toLowerCase(), moreSchemes) ? clean : undefined;
}

/** Whether every address in an image's `srcset` is allowed. */
export const isSafeSrcSet = (srcSet: string): boolean =>
  srcSet.split(/[\s,]+/).every((word) => word === '' || safeUrl(word) !== undefined);
