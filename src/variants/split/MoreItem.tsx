'use client';

import { clsx } from 'clsx/lite';
import { memo, type ReactNode } from 'react';
import { customItem, type MenuNode, type Overflow } from '../../headless.js';
import { layOutItem } from '../multilingual/layOutItem.js';
import type { BranchProps } from '../shared/Item.js';
import { ITEM_LOOK, toggleLook } from '../shared/look.js';
import { CONTROLS_NOTHING, SplitItem } from './SplitItem.js';

interface MoreItemProps extends BranchProps, Pick<Overflow, 'getMoreProps' | 'getOverflowItemProps'> {
  content?: ReactNode | ((count: number) => ReactNode);
  panelClass?: string;
}

/** "More" is an item like the others, so that it opens as they do, and filters and render props style it too. */
export function createMoreNode(overflow: MenuNode[], index: number, label: string): MenuNode {
  return {
    item: customItem({ id: 'navwalker-more', label: label.replace('{count}', String(overflow.length)) }),
    children: overflow,
    hasChildren: overflow.length > 0,
    depth: 0,
    index,
    isOrphan: false,
  };
}

export const MoreItem = memo(function MoreItem(props: MoreItemProps): ReactNode {
  const { nav, node, content, panelClass, getMoreProps, getOverflowItemProps } = props;
  const count = node.children.length;
  const label = (typeof content === 'function' ? content(count) : content) ?? node.item.label;
  const holdsCurrent = node.children
    .map(nav.getState)
    .some((state) => state.isCurrent || state.isCurrentAncestor);
  const toggleProps = nav.getToggleProps(node, {
    ...toggleLook({ ...nav.getState(node), isCurrentAncestor: holdsCurrent }),
    'aria-current': holdsCurrent || undefined,
    children: <span>{label}</span>,
  });
  const items = node.children.map((child) => (
    <SplitItem
      key={child.item.id}
      nav={nav.getBranch(child)}
      node={child}
      getEntryProps={getOverflowItemProps}
    />
  ));
  const isUnseen = count === 0;
  return layOutItem(nav, node, {
    itemProps: getMoreProps(ITEM_LOOK),
    toggle: <button {...toggleProps} {...(isUnseen && CONTROLS_NOTHING)} />,
    level:
      !isUnseen &&
      nav.renderLevel(
        node,
        nav.getLevelProps(node, { className: clsx('navwalker-level', panelClass), children: items }),
      ),
  });
});
