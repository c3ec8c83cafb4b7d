import { MenuError } from '../menu/MenuError.js';

/** Parses a payload that arrived as text. Anything else is passed on. */
export function parseJson(payload: unknown): unknown {
  if (typeof payload !== 'string') return payload;
  // `trim` takes a byte-order mark too.
  const text = payload.trim();
  try {
    return JSON.parse(text);
  } catch (error) {
    if (text.startsWith('<')) {
      throw new MenuError('html-page', 'Got an HTML page, not JSON. Check the address and the login.');
    }
    const isUtf16 = text.includes('\0');
    const cause = isUtf16 ? 'Save it as UTF-8.' : (error as Error).message;
    throw new MenuError('invalid-json', `The menu is not valid JSON. ${cause}`);
  }
}
