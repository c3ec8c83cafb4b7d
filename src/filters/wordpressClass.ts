/** The classes that WordPress itself gives to the items and lists of menus and page lists. */
const FIXED_CLASSES = new Set([
  ...['menu-item', 'menu-item-home', 'menu-item-privacy-policy', 'menu-item-has-children', 'sub-menu'],
  ...['page_item', 'page_item_has_children', 'children'],
]);
const KIND_CLASS = /^(menu-item-(type|object)-.+|page-item-\d+)$/;
const CURRENT_CLASS = /^current[-_].+[-_](item|parent|ancestor)$/;

export const isWordPressClass = (name: string, id: string): boolean =>
  FIXED_CLASSES.has(name) || KIND_CLASS.test(name) || CURRENT_CLASS.test(name) || name === `menu-item-${id}`;
