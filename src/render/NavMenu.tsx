import type { ElementType, ReactNode } from 'react';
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

/** The markup of `wp_nav_menu()`. It has no state, so it also runs as a Server Component. */
export function NavMenu(props: NavMenuProps): ReactNode {
  const { container: Container = 'div', ids = true, itemsWrap, filters = [] } = props;
  const own: MenuFilter = {
    itemProps: ids ? ({ className }, { item }) => ({ id: `menu-item-${item.id}`, className }) : undefined,
    label: surround(props.linkBefore, props.linkAfter),
    content: surround(props.before, props.after),
  };
  const view = createView({ ...props, filters: [own, ...filters] });
  if (!view.nodes[0]) return view.fallback;

  // The caller's functions may answer differently from one render to the next.
  const isCustom =
    filters[0] || own.label || own.content || props.renderItem || props.renderLevel || props.renderLink;
  const reuse = isCustom ? undefined : reuseUnmarked(view, view.menu.site, ids, props.linkComponent);
  const name = view.menu.slug && `menu-${view.menu.slug}`;
  const listProps: ElementProps = {
    id: props.menuId || (ids && name) || undefined,
    className: (props.menuClass ?? 'menu') || undefined,
    children: renderStaticItems(view, view.nodes, reuse),
  };
  const list = itemsWrap ? itemsWrap(listProps) : <ul {...listProps} />;
  if (!Container) return list;
  return (
    <Container
      id={props.containerId || undefined}
      className={props.containerClass || `${name || 'menu'}-container`}
      aria-label={(Container === 'nav' && props.containerAriaLabel) || undefined}
    >
      {list}
    </Container>
  );
}
