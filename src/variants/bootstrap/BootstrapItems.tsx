'use client';

import { memo, type ReactNode } from 'react';
import type { MenuBranch, MenuNode } from '../../headless.js';
import { ItemLayout } from '../shared/ItemLayout.js';
import { linkReplacementFor } from './editorClasses.js';
import { itemLook, levelLook, linkLook, toggleLook, type Align } from './look.js';

interface SharedProps {
  nav: MenuBranch;
  align?: Align;
}

const BootstrapItem = memo(function BootstrapItem({
  nav,
  node,
  align,
}: SharedProps & { node: MenuNode }): ReactNode {
  const state = nav.getState(node);
  const isParent = node.children.length > 0;
  return (
    <ItemLayout
      nav={nav}
      node={node}
      itemProps={itemLook(state)}
      linkProps={linkLook(state)}
      renderLink={linkReplacementFor(node.item)}
      toggle={isParent && <button {...nav.getToggleProps(node, toggleLook(state))} />}
    >
      {isParent &&
        nav.renderLevel(node, {
          ...nav.getLevelProps(node, levelLook(state, align)),
          children: <BootstrapItems nav={nav} nodes={node.children} />,
        })}
    </ItemLayout>
  );
});

export function BootstrapItems({ nav, nodes, align }: SharedProps & { nodes: MenuNode[] }): ReactNode {
  return nodes.map((node) => (
    <BootstrapItem key={node.item.id} nav={nav.getBranch(node)} node={node} align={align} />
  ));
}
