/** The schemes that WordPress allows in links. */
const ALLOWED_SCHEMES = new Set([
  ...['http', 'https', 'ftp', 'ftps', 'gopher', 'svn', 'telnet', 'urn'],
  ...['mailto', 'tel', 'fax', 'sms', 'mms', 'xmpp', 'irc', 'irc6', 'ircs'],
  ...['feed', 'news', 'nntp', 'rtsp', 'webcal'],
]);

const CONTROL_CHARACTERS = /\p{Cc}/gu;

/** `feed:` can wrap another URL, whose scheme is the one that counts. */
const SCHEME = /^(?:feed:)*([^:/?#]*):/i;

/** The URL as a browser would read it, or undefined if it is empty or could run script. */
export function safeUrl(url: string): string | undefined {
  // Browsers skip control characters in a scheme, and read a backslash as a slash.
  const clean = url.replace(CONTROL_CHARACTERS, '').replaceAll('\\', '%5C').trim();
  if (clean === '') return undefined;
  const scheme = SCHEME.exec(clean)?.[1];
  return scheme === undefined || ALLOWED_SCHEMES.has(scheme.toLowerCase()) ? clean : undefined;
}
