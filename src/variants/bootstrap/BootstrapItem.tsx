'use client';

import { memo, type ReactNode } from 'react';
import { mergeProps, type MenuBranch, type MenuNode } from '../../headless.js';
import { keepLeaves } from '../shared/keepLeaves.js';
import { layOutItem } from '../multilingual/layOutItem.js';
import { linkReplacementFor } from './editorClasses.js';
import { itemLook, levelLook, linkLook, toggleLook, type Align } from './look.js';

interface BootstrapItemProps {
  nav: MenuBranch;
  node: MenuNode;
  align?: Align;
  hasFlyouts?: boolean;
  panelClass?: string;
}

/** Each parent in it is a component, which re-renders only with its own branch. */
function renderDropdown({ nav, node, align, hasFlyouts, panelClass }: BootstrapItemProps): ReactNode {
  const look = mergeProps(levelLook(nav.getState(node), { align, hasFlyouts }), { className: panelClass });
  const levelProps = nav.getLevelProps(node, look);
  levelProps.children = node.children.map((child) => {
    if (child.children.length === 0) return renderLeaf(nav, child);
    return (
      <BootstrapItem key={child.item.id} nav={nav.getBranch(child)} node={child} hasFlyouts={hasFlyouts} />
    );
  });
  return nav.renderLevel(node, levelProps);
}

function renderItem(props: BootstrapItemProps): ReactNode {
  const { nav, node } = props;
  const state = nav.getState(node);
  const isParent = node.children.length > 0;
  return layOutItem(nav, node, {
    itemProps: itemLook(state, props.hasFlyouts),
    linkProps: linkLook(state),
    renderLink: linkReplacementFor(node.item),
    toggle: isParent && <button {...nav.getToggleProps(node, toggleLook(state))} />,
    latch: isParent && nav.renderLatch(node),
    level: isParent && renderDropdown(props),
  });
}

const renderLeaf = keepLeaves((nav, node) => renderItem({ nav, node }));

export const BootstrapItem = memo(renderItem);
