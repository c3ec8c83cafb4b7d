import { clsx } from 'clsx/lite';
import type { ReactNode } from 'react';
import { indexOf } from '../menu/menuIndex.js';
import { markPages } from '../current/pageClasses.js';
import { selectPages, type PageSelection } from '../transform/selectPages.js';
import { trailTo } from '../current/trail.js';
import type { Marks } from '../current/marks.js';
import type { Menu } from '../menu/types.js';
import { chooseMenu } from './chooseMenu.js';
import { renderStaticItems, surround } from './staticItems.js';
import type { MenuFilter, MenuProps } from './types.js';
import { createView } from './view.js';

export interface PageListProps extends Omit<MenuProps, 'menu'>, PageSelection {
  /** From `readPages` or the client. */
  pages?: Menu | null;
  /**
   * Lists only the pages under the current page's top ancestor, as a section's sidebar does.
   * @default false
   */
  section?: boolean;
  /**
   * The heading, in an `li.pagenav` around the list; `''` for none. A string is text, never HTML.
   * @default 'Pages'
   */
  titleLi?: ReactNode;
  /** The date to print after each link. */
  showDate?: 'created' | 'modified' | '';
  /**
   * Formats that date, which comes as ISO 8601 in the site's time zone.
   * @default as "March 1, 2025"
   */
  formatDate?: (iso: string) => ReactNode;
  /** Stands inside each link, before the label. */
  linkBefore?: ReactNode;
  /** Stands inside each link, after the label. */
  linkAfter?: ReactNode;
  /**
   * `false` gives bare `li` elements, as `wp_list_pages()` prints them.
   * @default true
   */
  container?: boolean;
  /** The class of the `ul` around the list. */
  containerClass?: string;
}

/** Read as UTC, so that the server and every browser print the same day. */
const formatInEnglish = (iso: string): string =>
  new Date(iso.slice(0, 10)).toLocaleDateString('en-US', { dateStyle: 'long', timeZone: 'UTC' });

/** Turns a menu's markup into that of a page list. */
function pageMarkup({ items }: Menu, marks: Marks, props: PageListProps): MenuFilter {
  const { showDate, formatDate = formatInEnglish } = props;
  const { parentIds } = indexOf(items);
  return {
    itemProps: (_, { item }) => ({
      className: clsx(
        ...item.classes,
        `page_item page-item-${item.id}`,
        parentIds.has(item.id) && 'page_item_has_children',
        marks.get(item)?.classes.join(' '),
      ),
    }),
    linkProps: (link, { item }) => ({ ...link, rel: item.rel }),
    levelProps: () => ({ className: 'children' }),
    label: surround(props.linkBefore, props.linkAfter),
    content(content, { item }) {
      const date = showDate && item.page?.[showDate === 'modified' ? 'modified' : 'date'];
      return date ? (
        <>
          {content} {formatDate(date)}
        </>
      ) : (
        content
      );
    },
  };
}

/** The markup of `wp_list_pages()`. It has no state, so it also runs as a Server Component. */
export function PageList(props: PageListProps): ReactNode {
  const { current, section, titleLi = 'Pages', container = true, filters = [] } = props;
  const [pages] = chooseMenu({ ...props, menu: props.pages });
  const childOf = section ? trailTo(pages, current)[0]?.id : props.childOf;
  const menu = {
    ...pages,
    items: section && !childOf ? [] : selectPages(pages.items, { ...props, childOf }),
  };
  if (!menu.items[0]) return chooseMenu({ fallback: props.fallback })[1];

  const marks: Marks = current ? markPages(pages, current) : new Map();
  const view = createView(
    { ...props, menu, filters: [pageMarkup(menu, marks, props), ...filters] },
    () => marks,
  );
  const items = renderStaticItems(view, view.nodes);
  const list = titleLi ? (
    <li className="pagenav">
      {titleLi}
      <ul>{items}</ul>
    </li>
  ) : (
    items
  );
  return container ? <ul className={props.containerClass}>{list}</ul> : list;
}
