/** The classes that WordPress itself gives to the items and lists of menus and page lists. */
const WORDPRESS_CLASS =
  /^(menu-item(-(type-.+|object-.+|home|privacy-policy|has-children))?|page_item(_has_children)?|page-item-\d+|current[-_].+[-_](item|parent|ancestor)|sub-menu|children)$/;

export const isWordPressClass = (name: string, id: string): boolean =>
  WORDPRESS_CLASS.test(name) || name === `menu-item-${id}`;
