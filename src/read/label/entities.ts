import { decodeNamedCharacterReference } from 'decode-named-character-reference';

/** A reference needs its semicolon: WordPress prints `&copy 2025` as typed. */
const REFERENCE = /&(#\d+|#x[\da-f]+|[a-z][a-z\d]{1,31});/gi;

/** What HTML reads the codes 128 to 159 as. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function fromCodePoint(code: number): string {
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  if (code === 0 || code > 0x10ffff || isSurrogate) return '\ufffd';
  return WINDOWS_1252[code - 128] ?? String.fromCodePoint(code);
}

function decodeReference(reference: string, name: string): string {
  if (name.toLowerCase().startsWith('#x')) return fromCodePoint(parseInt(name.slice(2), 16));
  if (name.startsWith('#')) return fromCodePoint(parseInt(name.slice(1), 10));
  const character = decodeNamedCharacterReference(name);
  // The library's table is a plain object, so `&constructor;` must not count.
  return typeof character === 'string' ? character : reference;
}

export const decodeEntities = (text: string): string =>
  text.includes('&') ? text.replace(REFERENCE, decodeReference) : text;

export const escapeHtml = (text: string): string =>
  text.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
