'use client';

import { memo, type ReactNode } from 'react';
import type { MenuBranch, MenuNode } from '../../headless.js';
import { layOutItem } from '../shared/layOutItem.js';
import { linkReplacementFor } from './editorClasses.js';
import { itemLook, levelLook, linkLook, toggleLook, type Align } from './look.js';

interface BootstrapItemProps {
  nav: MenuBranch;
  node: MenuNode;
  align?: Align;
}

/** Each parent in it is a component, which re-renders only with its own branch. */
function renderDropdown({ nav, node, align }: BootstrapItemProps): ReactNode {
  const levelProps = nav.getLevelProps(node, levelLook(nav.getState(node), align));
  levelProps.children = node.children.map((child) => {
    if (child.children.length === 0) return renderItem({ nav, node: child });
    return <BootstrapItem key={child.item.id} nav={nav.getBranch(child)} node={child} />;
  });
  return nav.renderLevel(node, levelProps);
}

function renderItem({ nav, node, align }: BootstrapItemProps): ReactNode {
  const state = nav.getState(node);
  const isParent = node.children.length > 0;
  return layOutItem(nav, node, {
    itemProps: itemLook(state),
    linkProps: linkLook(state),
    renderLink: linkReplacementFor(node.item),
    toggle: isParent && <button {...nav.getToggleProps(node, toggleLook(state))} />,
    latch: nav.renderLatch(node),
    level: isParent && renderDropdown({ nav, node, align }),
  });
}

export const BootstrapItem = memo(renderItem);
