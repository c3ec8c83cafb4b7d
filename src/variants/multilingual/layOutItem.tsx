import type { ReactNode } from 'react';
import {
  hasDestination,
  type ElementProps,
  type LinkProps,
  type MenuApi,
  type MenuNode,
} from '../../headless.js';

interface ItemParts {
  /** Added to WordPress's props for the `li`. */
  itemProps?: ElementProps;
  /** Added to WordPress's props for the link. */
  linkProps?: LinkProps;
  /** The button, for an item that opens something. */
  toggle?: ReactNode;
  /** The list below it. */
  level?: ReactNode;
}

/** One item: link, button, level. A parent with a button and no destination is only the button. */
export function layOutItem(nav: MenuApi, node: MenuNode, parts: ItemParts): ReactNode {
  const { itemProps, linkProps, toggle, level } = parts;
  const isButtonOnly = Boolean(toggle) && !hasDestination(node.item);
  const control = isButtonOnly ? toggle : nav.renderLink(node, nav.getLinkProps(node, linkProps));
  const children = (
    <>
      {nav.renderContent(node, control)}
      {!isButtonOnly && toggle}
      {level}
    </>
  );
  const props = nav.getItemProps(node, { children, ...itemProps });
  // In the variants only a link has this mark.
  if (props['data-current']) props['data-current'] = undefined;
  return nav.renderItem(node, props);
}
