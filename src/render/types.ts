import type { AnchorHTMLAttributes, ButtonHTMLAttributes, HTMLAttributes, ReactNode } from 'react';
import type { CurrentFlags } from '../current/marks.js';
import type { MenuNode } from '../menu/menuIndex.js';
import type { CurrentOptions, Menu, MenuItem } from '../menu/types.js';
import type { OrphanRule } from '../tree/types.js';
import type { LinkComponent } from './linkComponent.js';

type DataAttributes = { [name: `data-${string}`]: string | number | boolean | undefined };

/** Props that can be spread on an element as they are. */
export type ElementProps = HTMLAttributes<HTMLElement> & DataAttributes;
export type LinkProps = AnchorHTMLAttributes<HTMLElement> & DataAttributes;
export type ToggleProps = ButtonHTMLAttributes<HTMLElement> & ElementProps;

/** What filters and render props know about an item. A level gets the state of its parent item. */
export interface ItemState extends CurrentFlags {
  node: MenuNode;
  item: MenuItem;
  /** 0 at the top level. */
  depth: number;
  /** No sibling follows it. */
  isLast: boolean;
  /** Only for items that open a level. */
  isOpen?: boolean;
  /** Only in parts, while their drawer is shown. */
  isInDrawer?: boolean;
}

/** The counterpart of WordPress's `nav_menu_*` filters. Any number combine, on any menu component. */
export interface MenuFilter {
  /** A variant leaves out a built-in filter of its own when it is given one of the same name. */
  name?: string;
  itemProps?: (props: ElementProps, state: ItemState) => ElementProps;
  linkProps?: (props: LinkProps, state: ItemState) => LinkProps;
  /** For a parent's button. One that stands in for a link has been through `linkProps` first. */
  toggleProps?: (props: ToggleProps, state: ItemState) => ToggleProps;
  /** For each list below the top level. */
  levelProps?: (props: ElementProps, state: ItemState) => ElementProps;
  /** What stands inside the link. */
  label?: (label: ReactNode, state: ItemState) => ReactNode;
  /** The link with what stands around it. */
  content?: (content: ReactNode, state: ItemState) => ReactNode;
}

export type RenderProp<Props> = (props: Props, state: ItemState) => ReactNode;

/** The props that every menu component takes. */
export interface MenuProps extends CurrentOptions {
  /** From `readMenu`, `readPages` or the client. */
  menu?: Menu | null;
  /**
   * Levels to show: 0 for all, -1 for a flat list.
   * @default 0
   */
  depth?: number;
  /**
   * What happens to items whose parent is missing.
   * @default 'append'
   */
  orphans?: OrphanRule;
  /** Shown where `menu` is missing or empty: a React node, or another `Menu` such as the site's pages. */
  fallback?: ReactNode | Menu;
  /** The router's link, used for internal links. It gets `href` and the other props of an `a`, so one that takes `to` needs an adapter. */
  linkComponent?: LinkComponent;
  /** Renders an item in place of the `li`. */
  renderItem?: RenderProp<ElementProps>;
  /** Renders a list below the top level in place of the `ul`. */
  renderLevel?: RenderProp<ElementProps>;
  /** Renders a link in place of the `a`. */
  renderLink?: RenderProp<LinkProps>;
  /** Applied in order. */
  filters?: readonly MenuFilter[];
}
