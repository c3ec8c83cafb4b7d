import { MenuError } from '../menu/MenuError.js';
import { asList, asNumber, asRow, asText, type Row } from './values.js';

/** The error that a REST or GraphQL reply reports, if it is one. */
export function errorIn(reply: Row): MenuError | undefined {
  const { code, message, data } = reply;
  const errors = asList(reply.errors);
  if (errors?.length) {
    const messages = errors.map((error) => asText(asRow(error).message ?? error));
    return new MenuError('wordpress-error', `WPGraphQL answered: ${messages.join(' ')} Check the query.`);
  }
  if (typeof code !== 'string' || !(message || code.startsWith('rest_'))) return undefined;
  const status = asNumber(asRow(data).status);
  const said = `WordPress answered ${code}: ${asText(message)}`;
  if (status === 401 || /^rest_(cannot|forbidden)/.test(code)) {
    const cure = 'REST menus need a login (an application password) or the rest_menu_read_access filter.';
    return new MenuError('unauthorized', `${said} ${cure}`, status);
  }
  return new MenuError(status === 404 ? 'not-found' : 'wordpress-error', `${said} Check the route.`, status);
}
