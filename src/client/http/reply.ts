import { MenuError } from '../../menu/MenuError.js';
import { errorIn } from '../../read/errorReply.js';
import { parseJson } from '../../read/json.js';
import { asRow } from '../../read/values.js';

/** With `display_errors` on, PHP prints its notices before the JSON. */
function withoutNotices(text: string): string {
  const end = /^\s*[[{]/.test(text) ? null : / on line (<b>)?\d+(<\/b>)?(<br ?\/?>)?\s*(?=[[{])/.exec(text);
  return end ? text.slice(end.index + end[0].length) : text;
}

/** The JSON of a good reply. For any other, throws the `MenuError` that explains it. */
export function readReply({ ok, status }: Response, text: string): unknown {
  let data: unknown;
  try {
    data = parseJson(withoutNotices(text));
  } catch (error) {
    if (ok) throw error;
  }
  const reported = errorIn(asRow(data));
  if (ok && !reported) return data;
  if (reported && (status === 401 || status === 403)) {
    const cure = reported.code === 'unauthorized' ? '' : ' Check the user name and the application password.';
    throw new MenuError('unauthorized', reported.message + cure, status);
  }
  if (reported) throw new MenuError(reported.code, reported.message, ok ? reported.status : status);
  if (status === 401 || status === 403) {
    throw new MenuError(
      'unauthorized',
      `The server refused the request (${status}). Check "auth" and any firewall.`,
      status,
    );
  }
  throw new MenuError(
    'http',
    `The server answered ${status} without WordPress's JSON. Check "url", and that the site is up.`,
    status,
  );
}
