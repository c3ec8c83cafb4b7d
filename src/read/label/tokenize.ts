import { decodeEntities } from './entities.js';

export interface Tag {
  name: string;
  attributes: Map<string, string>;
  isEnd: boolean;
  isSelfClosing: boolean;
}

/** Elements whose content is not markup. It is skipped. */
const RAW_TEXT = /^(script|style|textarea|iframe|noscript|noembed|noframes|xmp)$/;

/**
 * Splits HTML into decoded text and tags. Every pattern takes what it scans, up to the end of
 * the input if need be, so unclosed tags, quotes and comments cost linear time.
 */
export function tokenize(html: string): (string | Tag)[] {
  const opening = /<(?:(\/?)([a-z][^\t\n\f\r />]*)|!--(?:-?>|[^]*?(?:--!?>|$))|(?:[!?]|\/(?!$))[^>]*>?)/gi;
  const attribute =
    /([\t\n\f\r /]*)(?:(>)|$|([^][^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*(?:"([^"]*)"?|'([^']*)'?|([^\t\n\f\r >]*)))?)/y;
  const tokens: (string | Tag)[] = [];
  let position = 0;
  while (position < html.length) {
    opening.lastIndex = position;
    const found = opening.exec(html);
    const text = html.slice(position, found?.index);
    if (text) tokens.push(decodeEntities(text));
    if (!found) break;
    position = attribute.lastIndex = opening.lastIndex;
    const name = found[2]?.toLowerCase();
    if (!name) continue;

    const attributes = new Map<string, string>();
    let part: RegExpExecArray;
    while ((part = attribute.exec(html)!)[3]) {
      const key = part[3].toLowerCase();
      if (!attributes.has(key)) attributes.set(key, decodeEntities(part[4] ?? part[5] ?? part[6] ?? ''));
    }
    if (!part[2]) {
      // A browser would swallow the rest. In a label, "a<b" is more likely meant as text.
      tokens.push(decodeEntities(html.slice(found.index)));
      break;
    }
    position = attribute.lastIndex;
    tokens.push({ name, attributes, isEnd: !!found[1], isSelfClosing: part[1]!.endsWith('/') });
    if (!found[1] && RAW_TEXT.test(name)) {
      const closing = new RegExp(`</${name}[\\s/>]|$`, 'gi');
      closing.lastIndex = position;
      position = closing.exec(html)!.index;
    }
  }
  return tokens;
}
