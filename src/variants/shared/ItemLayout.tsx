import type { ReactNode } from 'react';
import {
  hasDestination,
  type ElementProps,
  type LinkProps,
  type MenuApi,
  type MenuNode,
} from '../../headless.js';

interface ItemLayoutProps {
  nav: MenuApi;
  node: MenuNode;
  itemProps?: ElementProps;
  linkProps?: LinkProps;
  /** For an item that is not shown as a link. */
  renderLink?: MenuApi['renderLink'];
  /** The button, for an item that opens something. */
  toggle?: ReactNode;
  /** The level or panel. */
  children?: ReactNode;
}

/** One item as every variant lays it out: link, button, level. A parent with no destination is only the button. */
export function ItemLayout(props: ItemLayoutProps): ReactNode {
  const { nav, node, toggle, children, renderLink = nav.renderLink } = props;
  const isButtonOnly = Boolean(toggle) && !hasDestination(node.item);
  const control = isButtonOnly ? toggle : renderLink(node, nav.getLinkProps(node, props.linkProps));
  const content = nav.renderContent(node, control);

  const itemProps = nav.getItemProps(node, props.itemProps);
  itemProps.children =
    toggle || children ? (
      <>
        {content}
        {!isButtonOnly && toggle}
        {children}
      </>
    ) : (
      content
    );
  return nav.renderItem(node, itemProps);
}
