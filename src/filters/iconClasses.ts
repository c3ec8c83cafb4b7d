import type { MenuItem } from '../menu/types.js';

/** Font Awesome, Bootstrap Icons, Dashicons, Glyphicons and `icon-*`. It matches the prefix. */
export const ICON_PREFIX = /^(fa[bdlrs]?|bi|dashicons|glyphicon)(-|$)|^icon-(?!only$)/;

/** Those of an item's classes that name an icon, such as `fa-solid` and `fa-home`. */
export const iconClasses = (item: MenuItem): string[] =>
  item.classes.filter((name) => ICON_PREFIX.test(name));
