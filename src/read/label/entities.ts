import { decodeNamedCharacterReference } from 'decode-named-character-reference';

/** A reference needs its semicolon: WordPress prints `&copy 2025` as typed. */
const REFERENCE = /&(#\d+|#x[\da-f]+|[a-z][a-z\d]{1,31});/gi;

function fromCodePoint(code: number): string {
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  if (code === 0 || code > 0x10ffff || isSurrogate) return '\ufffd';
  if (code < 128 || code > 159) return String.fromCodePoint(code);
  // HTML reads these as Windows-1252. Without `stream`, some Node versions decode that as Latin-1.
  return new TextDecoder('cp1252').decode(new Uint8Array([code]), { stream: true });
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
