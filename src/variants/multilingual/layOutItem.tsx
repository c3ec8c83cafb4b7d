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
  /** For an item that is not shown as a link. */
  renderLink?: MenuApi['renderLink'];
  /** The button, for an item that opens something. */
  toggle?: ReactNode;
  /** What opens the level before hydration. */
  latch?: ReactNode;
  /** The list or panel below it. */
  level?: ReactNode;
}

/**
 * One item as every variant lays it out: link, button, level. A parent with no destination is only
 * the button. It is a plain call, since a component for each of hundreds of links renders slower.
 */
export function layOutItem(nav: MenuApi, node: MenuNode, parts: ItemParts): ReactNode {
  const { toggle, latch, level, renderLink = nav.renderLink } = parts;
  const isButtonOnly = Boolean(toggle) && !hasDestination(node.item);
  const control = isButtonOnly ? toggle : renderLink(node, nav.getLinkProps(node, parts.linkProps));
  const content = nav.renderContent(node, control);

  const itemProps = nav.getItemProps(node, parts.itemProps);
  itemProps.children =
    toggle || level ? (
      <>
        {content}
        {!isButtonOnly && toggle}
        {latch}
        {level}
      </>
    ) : (
      content
    );
  return nav.renderItem(node, itemProps);
}
