import { MenuError } from '../../menu/MenuError.js';
import { invalid } from '../checks.js';
import type { MenuClientOptions } from '../types.js';

type Auth = MenuClientOptions['auth'];

export function authorization(auth: Auth): string | undefined {
  if (!auth) return undefined;
  if (typeof auth === 'string' && /^[ -~]+$/.test(auth.trim())) return auth.trim();
  if (typeof auth === 'string' || !auth.username || !auth.password) {
    invalid('"auth" must be { username, password } with both set, or a header such as "Bearer …".');
  }
  return `Basic ${btoa(String.fromCharCode(...new TextEncoder().encode(`${auth.username}:${auth.password}`)))}`;
}

/** A server may quote what it was sent, and errors end up in logs. */
export function redact(error: unknown, auth: Auth, header: string | null): unknown {
  if (!(error instanceof MenuError)) return error;
  const token = header?.split(' ').at(-1);
  const password = typeof auth === 'string' ? undefined : auth?.password;
  const hide = (text = ''): string =>
    [token, password].reduce<string>(
      (rest, secret) => (secret ? rest.replaceAll(secret, '***') : rest),
      text,
    );
  const message = hide(error.message);
  // A new error, because the old one's stack has the message too.
  return message === error.message
    ? error
    : new MenuError(error.code, message, error.status, hide(error.wordpressCode));
}
