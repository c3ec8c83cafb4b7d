import { isQueriedObject } from '../menu/currentUrl.js';
import { isCurrentClass, isHomeLink, isPageItem, isPost } from '../menu/item.js';
import { ancestorsOf } from '../menu/menuIndex.js';
import type { Current, CurrentOptions, Menu, MenuItem, Site } from '../menu/types.js';
import { locate } from './locate.js';
import type { PageLocation } from './location.js';
import { mark, type Marks } from './marks.js';

/** A payload may have the classes of the page that it was printed on. Given a URL, a visitor expects that one's alone. */
export const dropsPrintedMarks = ({ current, match }: CurrentOptions): boolean =>
  Boolean(current) && match !== 'wordpress' && !isQueriedObject(current ?? '');

export const ownClassesOf = ({ classes }: MenuItem, options: CurrentOptions): string[] =>
  classes.length > 0 && dropsPrintedMarks(options)
    ? classes.filter((name) => !isCurrentClass(name))
    : classes;

/** The classes that `wp_nav_menu()` gives an item on every page, after its `own`. */
export function menuItemClasses(item: MenuItem, own: string[], hasChildren: boolean, site?: Site): string {
  let classes = `menu-item menu-item-type-${item.type}`;
  if (item.object) classes += ` menu-item-object-${item.object}`;
  if (isHomeLink(item) || isPost(item, site?.frontPageId)) classes += ' menu-item-home';
  if (isPost(item, site?.privacyPageId)) classes += ' menu-item-privacy-policy';
  if (hasChildren) classes += ' menu-item-has-children';
  classes += ` menu-item-${item.id}`;
  return own.length === 0 ? classes : [...new Set([...own, ...classes.split(' ')])].join(' ');
}

function markCurrent(marks: Marks, item: MenuItem): void {
  mark(marks, item, 'current-menu-item', 'isCurrent');
  if (isPageItem(item)) mark(marks, item, 'page_item');
  if (isPageItem(item) && item.objectId) mark(marks, item, `page-item-${item.objectId}`);
  if (isPageItem(item) || isHomeLink(item)) mark(marks, item, 'current_page_item');
}

function markMenuParent(marks: Marks, item: MenuItem): void {
  mark(marks, item, 'current-menu-parent', 'isCurrentParent');
  if (isPageItem(item)) mark(marks, item, 'current_page_parent');
}

function markMenuAncestor(marks: Marks, item: MenuItem): void {
  mark(marks, item, 'current-menu-ancestor', 'isCurrentAncestor');
  if (isPageItem(item)) mark(marks, item, 'current_page_ancestor');
}

/** WordPress names `current-{object}-parent` after the last item that matched, even if that is a custom link. */
function objectInParentClass(items: MenuItem[], { matches, filedUnder, object }: PageLocation): string {
  const last = items.filter((item) => matches.includes(item) || filedUnder.includes(item)).at(-1);
  return last && !filedUnder.includes(last) ? last.object : (object ?? '');
}

/** For a page that is not in the menu, the items that hold its sections light up too. */
function markSections(marks: Marks, items: MenuItem[], location: PageLocation, className?: string): void {
  const sections = location.sections.flat().filter((item) => !location.matches.includes(item));
  const holders = location.matches.length > 0 ? [] : sections.flatMap((item) => ancestorsOf(items, item));
  for (const item of [...sections, ...holders]) {
    if (!marks.get(item)?.isCurrentAncestor) mark(marks, item, className, 'isCurrentAncestor');
  }
}

/** The classes that `wp_nav_menu()` adds for the page being shown, and the sections that a visitor expects. */
export function markMenuItems(menu: Menu, current: Current, options: CurrentOptions): Marks {
  const { items, site } = menu;
  const location = locate(menu, current, options);
  const { object = '', parents } = location;
  const marks: Marks = new Map();

  for (const item of location.nearHome) mark(marks, item, 'current-menu-item');
  for (const item of location.matches) {
    markCurrent(marks, item);
    ancestorsOf(items, item).forEach((ancestor, distance) => {
      markMenuAncestor(marks, ancestor);
      if (distance === 0) markMenuParent(marks, ancestor);
    });
  }
  for (const item of location.filedUnder) markMenuParent(marks, item);
  for (const item of location.above) mark(marks, item, `current-${object}-ancestor`, 'isCurrentAncestor');

  // To WordPress, whatever is not an ordinary page lies under the posts page.
  for (const postsPage of items.filter((item) => isPost(item, site?.postsPageId))) {
    if (object !== 'page' || location.id === postsPage.objectId)
      mark(marks, postsPage, 'current_page_parent');
  }
  if (parents.length > 0) {
    const className = `current-${objectInParentClass(items, location)}-parent`;
    for (const item of parents) mark(marks, item, className);
  }
  // With the queried object the classes stay exactly WordPress's.
  markSections(marks, items, location, isQueriedObject(current) ? undefined : 'current-menu-ancestor');
  return marks;
}
