import type { MenuItem } from '../menu/types.js';

/** Where the page being shown stands in a menu. */
export interface PageLocation {
  /** The items that are the page. */
  matches: MenuItem[];
  /** Items for the pages or terms above it on the site, wherever they are in the menu. */
  above: MenuItem[];
  /** Items for its parent page or term, and for the terms that it is filed under. */
  parents: MenuItem[];
  /** Items for the terms that it is filed under. */
  filedUnder: MenuItem[];
  /** Custom links to the front page, when that is shown with an extra query. */
  nearHome: MenuItem[];
  /** The post type or taxonomy, as far as it is known. */
  object?: string;
  /** The id of the post or term, as far as it is known. */
  id?: number;
}
