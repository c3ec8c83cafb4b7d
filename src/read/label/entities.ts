import { decodeNamedCharacterReference } from 'decode-named-character-reference';

function fromCode(code: number): string {
  if (!code || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) return '\ufffd';
  if (code < 128 || code > 159) return String.fromCodePoint(code);
  // HTML reads these as Windows-1252. Without `stream`, some Node versions decode that as Latin-1.
  return new TextDecoder('cp1252').decode(new Uint8Array([code]), { stream: true });
}

/** A reference needs its semicolon: WordPress prints `&copy 2025` as typed. */
export const decodeEntities = (text: string): string =>
  text.replace(/&(#\d+|#x[\da-f]+|[a-z][a-z\d]{1,31});/gi, (reference, name: string) => {
    if (name[0] === '#') return fromCode(+`0${name.slice(1)}`);
    const character = decodeNamedCharacterReference(name);
    // The library's table is a plain object, so `&constructor;` must not count.
    return typeof character === 'string' ? character : reference;
  });

export const escapeHtml = (text: string): string =>
  `${text}`.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
