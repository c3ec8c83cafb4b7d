'use client';

import { memo, type ReactNode } from 'react';
import type { MenuBranch, MenuNode } from '../../headless.js';
import { ItemLayout } from './ItemLayout.js';
import { ITEM_LOOK, linkLook, toggleLook } from './look.js';

export interface BranchProps {
  nav: MenuBranch;
  node: MenuNode;
}

/** An item with everything below it. Inside a panel, its level has no button and is always shown. */
const Item = memo(function Item({ nav, node }: BranchProps): ReactNode {
  const state = nav.getState(node);
  const opensALevel = state.isOpen !== undefined;
  return (
    <ItemLayout
      nav={nav}
      node={node}
      itemProps={ITEM_LOOK}
      linkProps={linkLook(state)}
      toggle={opensALevel && <button {...nav.getToggleProps(node, toggleLook(state))} />}
    >
      {node.children.length > 0 && (
        <Level nav={nav} node={node} className={opensALevel ? 'navwalker-level' : 'navwalker-links'} />
      )}
    </ItemLayout>
  );
});

export function Items({ nav, nodes }: { nav: MenuBranch; nodes: MenuNode[] }): ReactNode {
  return nodes.map((node) => <Item key={node.item.id} nav={nav.getBranch(node)} node={node} />);
}

/** The list of a node's children. */
export function Level({ nav, node, className }: BranchProps & { className: string }): ReactNode {
  const children = <Items nav={nav} nodes={node.children} />;
  return nav.renderLevel(node, nav.getLevelProps(node, { className, children }));
}
