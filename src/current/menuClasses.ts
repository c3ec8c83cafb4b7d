import { isHomeLink, isPageItem, isPost } from '../menu/item.js';
import { locate } from './locate.js';
import { mark, type Marks } from './marks.js';
import { ancestorsOf } from '../menu/menuIndex.js';
import type { Current, Menu, MenuItem, Site } from '../menu/types.js';

/** The classes that `wp_nav_menu()` gives an item on every page. */
export function menuItemClasses(item: MenuItem, hasChildren: boolean, site?: Site): string {
  const classes = new Set([
    ...item.classes,
    'menu-item',
    `menu-item-type-${item.type}`,
    item.object && `menu-item-object-${item.object}`,
    (isHomeLink(item) || isPost(item, site?.frontPageId)) && 'menu-item-home',
    isPost(item, site?.privacyPageId) && 'menu-item-privacy-policy',
    hasChildren && 'menu-item-has-children',
    `menu-item-${item.id}`,
  ]);
  return [...classes].filter(Boolean).join(' ');
}

/** The classes that `wp_nav_menu()` adds for the page being shown. */
export function markMenuItems(menu: Menu, current: Current): Marks {
  const { items, site } = menu;
  const { matches, above, parents, filedUnder, nearHome, object, id } = locate(menu, current);
  const marks: Marks = new Map();
  const markRelative = (item: MenuItem, relation: 'parent' | 'ancestor'): void => {
    mark(
      marks,
      item,
      `current-menu-${relation}`,
      relation === 'parent' ? 'isCurrentParent' : 'isCurrentAncestor',
    );
    if (isPageItem(item)) mark(marks, item, `current_page_${relation}`);
  };

  for (const item of nearHome) mark(marks, item, 'current-menu-item');
  for (const item of matches) {
    mark(marks, item, 'current-menu-item', 'isCurrent');
    if (isPageItem(item))
      mark(marks, item, item.objectId ? `page_item page-item-${item.objectId}` : 'page_item');
    if (isPageItem(item) || isHomeLink(item)) mark(marks, item, 'current_page_item');
    ancestorsOf(items, item).forEach((ancestor, distance) => {
      markRelative(ancestor, 'ancestor');
      if (!distance) markRelative(ancestor, 'parent');
    });
  }
  for (const item of filedUnder) markRelative(item, 'parent');
  for (const item of above) mark(marks, item, `current-${object}-ancestor`, 'isCurrentAncestor');

  // WordPress names this class after the last item that matched, even if that is a custom link.
  let parentKind = object;
  for (const item of items) {
    if (parents[0] && matches.includes(item)) parentKind = item.object;
    if (parents[0] && filedUnder.includes(item)) parentKind = object;
    if (isPost(item, site?.postsPageId) && (object !== 'page' || id === item.objectId)) {
      mark(marks, item, 'current_page_parent');
    }
  }
  for (const item of parents) mark(marks, item, `current-${parentKind}-parent`);
  return marks;
}
