import { clsx } from 'clsx/lite';
import type { ElementType, ReactNode } from 'react';
import { dropsPrintedMarks } from '../current/menuClasses.js';
import { reuseUnmarked } from './reuse.js';
import { renderStaticItems, surround } from './staticItems.js';
import type { ElementProps, MenuFilter, MenuProps } from './types.js';
import { createView } from './view.js';

export interface NavMenuProps extends MenuProps {
  /**
   * The element around the list, or `false` for none.
   * @default 'div'
   */
  container?: ElementType | false;
  /** @default 'menu-{slug}-container' */
  containerClass?: string;
  /** Added to the outermost element. */
  className?: string;
  /** Names the container where that is a `nav`, and otherwise the list. */
  'aria-label'?: string;
  'aria-labelledby'?: string;
  /** The container's id. */
  containerId?: string;
  /** The container's name, printed where it is a `nav`. */
  containerAriaLabel?: string;
  /**
   * The list's class.
   * @default 'menu'
   */
  menuClass?: string;
  /**
   * The list's id.
   * @default 'menu-{slug}'
   */
  menuId?: string;
  /** Stands before each link. A string is text, never HTML. */
  before?: ReactNode;
  /** Stands after each link. */
  after?: ReactNode;
  /** Stands inside each link, before the label. */
  linkBefore?: ReactNode;
  /** Stands inside each link, after the label. */
  linkAfter?: ReactNode;
  /** Renders the top-level list in place of the `ul`. */
  itemsWrap?: (props: ElementProps) => ReactNode;
  /**
   * `false` leaves out WordPress's `id` attributes, for a menu shown twice on a page.
   * @default true
   */
  ids?: boolean;
}

/** The arguments of `wp_nav_menu()` that change each item. */
function argumentsAsFilter({ ids = true, before, after, linkBefore, linkAfter }: NavMenuProps): MenuFilter {
  return {
    itemProps: ids ? ({ className }, { item }) => ({ id: `menu-item-${item.id}`, className }) : undefined,
    label: surround(linkBefore, linkAfter),
    content: surround(before, after),
  };
}

/** The caller's functions and nodes may differ from one render to the next. */
function hasCustomItems(props: NavMenuProps): boolean {
  const { filters = [], renderItem, renderLevel, renderLink, before, after, linkBefore, linkAfter } = props;
  const additions = [renderItem, renderLevel, renderLink, before, after, linkBefore, linkAfter];
  return filters.length > 0 || additions.some(Boolean);
}

/** The markup of `wp_nav_menu()`. It has no state, so it also runs as a Server Component. */
export function NavMenu(props: NavMenuProps): ReactNode {
  const { container: Container = 'div', ids = true, itemsWrap, filters = [] } = props;
  const view = createView({ ...props, filters: [argumentsAsFilter(props), ...filters] });
  if (view.nodes.length === 0) return view.fallback;

  const { slug, site } = view.menu;
  const reuse = hasCustomItems(props)
    ? undefined
    : reuseUnmarked(view, [site, ids, props.linkComponent, props.basePath, dropsPrintedMarks(props)]);
  const name = slug ? `menu-${slug}` : undefined;
  const naming = { 'aria-label': props['aria-label'], 'aria-labelledby': props['aria-labelledby'] };
  const isNav = Container === 'nav';
  // As in WordPress, an empty argument counts as not given.
  const listProps: ElementProps = {
    id: props.menuId || (ids ? name : undefined),
    className: clsx(props.menuClass ?? 'menu', !Container && props.className) || undefined,
    ...(!isNav && naming),
    children: renderStaticItems(view, reuse),
  };
  const list = itemsWrap ? itemsWrap(listProps) : <ul {...listProps} />;
  if (!Container) return list;
  return (
    <Container
      id={props.containerId || undefined}
      className={clsx(props.containerClass || `${name ?? 'menu'}-container`, props.className)}
      {...(isNav && { ...naming, 'aria-label': props.containerAriaLabel || naming['aria-label'] })}
    >
      {list}
    </Container>
  );
}
