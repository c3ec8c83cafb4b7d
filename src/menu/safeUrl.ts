/** The schemes that WordPress allows in links. */
const SCHEMES =
  /^(https?|ftps?|mailto|news|irc[6s]?|gopher|nntp|feed|telnet|mms|rtsp|sms|svn|tel|fax|xmpp|webcal|urn)$/i;

/** The URL as a browser would read it, or undefined if it is empty or could run script. */
export function safeUrl(url: string): string | undefined {
  // Browsers skip control characters in a scheme, and read a backslash as a slash.
  const clean = url
    .replace(/\p{Cc}/gu, '')
    .replace(/\\/g, '%5C')
    .trim();
  const scheme = /^(?:feed:)*([^:/?#]*):/i.exec(clean)?.[1];
  return (scheme === undefined || SCHEMES.test(scheme)) && clean ? clean : undefined;
}
