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
  /** Items that a visitor takes the page to lie under, also where WordPress does not. In groups, the nearest first. */
  sections: MenuItem[][];
  /** The post type or taxonomy, as far as it is known. */
  object?: string;
  /** The id of the post or term, as far as it is known. */
  id?: number;
}

export type WordPressLocation = Omit<PageLocation, 'nearHome' | 'sections'>;
