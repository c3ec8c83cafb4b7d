import { hasWordPressCode, MenuError } from '../../menu/MenuError.js';
import { asRow, type Row } from '../../read/values.js';
import type { Connection, Params } from '../http/connection.js';
import { expectList } from './lists.js';
import { restSource, toLocations } from './rest.js';
import type { Source } from '../types.js';

export function pluginSource(connection: Connection): Source {
  async function get(route: string, params?: Params): Promise<Row> {
    try {
      return asRow((await connection.rest(`/navwalker/v1/${route}`, params)).data);
    } catch (error) {
      if (!hasWordPressCode(error, 'rest_no_route')) throw error;
      throw new MenuError(
        'not-found',
        'The Navwalker plugin is not active on this site. Activate it, or choose another "source".',
        404,
        'rest_no_route',
      );
    }
  }
  return {
    async menu({ language, ...which }) {
      try {
        const menu = await get('menu', { ...which, lang: language });
        return { ...menu, items: expectList(menu.items) };
      } catch (error) {
        if (hasWordPressCode(error, 'navwalker_no_menu')) return null;
        throw error;
      }
    },
    pages: restSource(connection).pages,
    locations: async () => toLocations(await get('locations')),
    site: () => get('site'),
  };
}
