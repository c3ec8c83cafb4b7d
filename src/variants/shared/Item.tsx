'use client';

// A parent with the classes that the shipped stylesheets know. The leaves get theirs from `useVariantMenu`.
import type { ReactNode } from 'react';
import { hasDestination, Nav, useNavItem, type ItemState } from '../../headless.js';
import { withCardsLast } from './useAppearance.js';

/** A button that stands in for a link looks like one. */
export const toggleClass = ({ item }: ItemState): string =>
  hasDestination(item) ? 'navwalker-toggle' : 'navwalker-link navwalker-toggle';

export const LINK = <Nav.Link className="navwalker-link" />;
export const TOGGLE = <Nav.Toggle className={toggleClass} />;

export function Item(): ReactNode {
  const { isOpen, node } = useNavItem();
  return (
    <Nav.Item className="navwalker-item">
      {LINK}
      {TOGGLE}
      {/* In a panel it has no button, and is always shown. */}
      <Nav.Level
        nodes={withCardsLast(node.children)}
        className={isOpen === undefined ? 'navwalker-links' : 'navwalker-level'}
      />
    </Nav.Item>
  );
}
