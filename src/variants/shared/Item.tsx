'use client';

import { memo, type ReactNode } from 'react';
import type { MenuBranch, MenuNode } from '../../headless.js';
import { keepLeaves } from './keepLeaves.js';
import { layOutItem } from '../multilingual/layOutItem.js';
import { ITEM_LOOK, linkLook, toggleLook } from './look.js';

export interface BranchProps {
  nav: MenuBranch;
  node: MenuNode;
}

export const renderLeaf = keepLeaves((nav, node) =>
  layOutItem(nav, node, { itemProps: ITEM_LOOK, linkProps: linkLook(nav.getState(node)) }),
);

/** The list of a node's children. Each parent among them is a component, which re-renders only with its own branch. */
export function renderLevel(nav: MenuBranch, node: MenuNode, className: string): ReactNode {
  const children = node.children.map((child) => {
    if (child.children.length === 0) return renderLeaf(nav, child);
    return <Item key={child.item.id} nav={nav.getBranch(child)} node={child} />;
  });
  return nav.renderLevel(node, nav.getLevelProps(node, { className, children }));
}

/** An item with everything below it. Inside a panel, its level has no button and is always shown. */
export const Item = memo(function Item({ nav, node }: BranchProps): ReactNode {
  if (node.children.length === 0) return renderLeaf(nav, node);
  const state = nav.getState(node);
  const opens = state.isOpen !== undefined;
  return layOutItem(nav, node, {
    itemProps: ITEM_LOOK,
    linkProps: linkLook(state),
    toggle: opens && <button {...nav.getToggleProps(node, toggleLook(state))} />,
    latch: nav.renderLatch(node),
    level: renderLevel(nav, node, opens ? 'navwalker-level' : 'navwalker-links'),
  });
});
