import type { ReactNode } from 'react';
import { customItem, hasDestination } from '../menu/item.js';
import { trailTo } from '../current/trail.js';
import type { MenuItem } from '../menu/types.js';
import { chooseMenu } from './chooseMenu.js';
import type { MenuProps } from './types.js';
import { createView } from './view.js';

export interface BreadcrumbsProps extends Omit<MenuProps, 'depth' | 'orphans' | 'renderLevel'> {
  /** The text of a first link to the front page. Without it there is none. */
  home?: string;
  /**
   * Stands between the items, hidden from screen readers.
   * @default '/'
   */
  separator?: ReactNode;
  /** @default 'navwalker-breadcrumbs' */
  className?: string;
  /** Replaces the built-in word `navigation`, which names the `nav`. */
  labels?: { navigation?: string };
}

/** The path through the menu to the current page. Nothing is rendered for a page with no place in it. */
export function Breadcrumbs(props: BreadcrumbsProps): ReactNode {
  const { home, separator = '/', className = 'navwalker-breadcrumbs' } = props;
  const { menu, fallback } = chooseMenu(props);
  const trail = trailTo(menu, props);
  if (trail.length === 0) return fallback;
  const startsAtHome = trail[0]?.urlKey === '/';
  if (home && !startsAtHome) trail.unshift(customItem({ id: 'home', label: home, href: '/' }));
  const view = createView({ ...props, menu });

  function renderCrumb(item: MenuItem, index: number): ReactNode {
    const node = { item, children: [], depth: 0, index, hasChildren: false, isOrphan: false };
    const state = view.state(node, index === trail.length - 1);
    const link = view.linkProps(state);
    const content = hasDestination(item) ? view.renderLink(link, state) : <span>{link.children}</span>;
    const children = (
      <>
        {index > 0 && <span aria-hidden> {separator} </span>}
        {view.content(content, state)}
      </>
    );
    return view.renderItem({ ...view.itemProps(state), children }, state);
  }

  return (
    <nav className={className} aria-label={props.labels?.navigation ?? 'Breadcrumb'}>
      <ol>{trail.map(renderCrumb)}</ol>
    </nav>
  );
}
