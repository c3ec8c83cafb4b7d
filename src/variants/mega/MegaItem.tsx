'use client';

import * as Radix from '@radix-ui/react-navigation-menu';
import { clsx } from 'clsx/lite';
import { memo, type ReactNode } from 'react';
import type { ItemState, MenuNode } from '../../headless.js';
import { layOutItem } from '../shared/layOutItem.js';
import { renderLeaf, renderLevel, type BranchProps } from '../shared/Item.js';
import { ITEM_LOOK, linkLook, toggleLook } from '../shared/look.js';
import { Panel, Trigger } from './radixParts.js';

export type MegaLayout = 'full' | 'compact';

export interface PanelOptions {
  /**
   * A full-width panel or a compact dropdown. By default an item gets a panel for the class
   * `has-mega-menu`, featured content, two or more columns with links, or over ten children.
   */
  layout?: MegaLayout | ((state: ItemState) => MegaLayout | undefined);
  /** Returns what to show beside a top-level item's columns, if anything. */
  renderFeatured?: (state: ItemState) => ReactNode;
}

interface MegaItemProps extends BranchProps, PanelOptions {
  panelClass?: string;
  featuredClass?: string;
}

const MOST_IN_A_DROPDOWN = 10;

function layoutByShape({ item, children }: MenuNode): MegaLayout {
  const columnsWithLinks = children.filter((child) => child.children.length > 0);
  const needsRoom = columnsWithLinks.length > 1 || children.length > MOST_IN_A_DROPDOWN;
  return needsRoom || item.classes.includes('has-mega-menu') ? 'full' : 'compact';
}

/** A top-level item, with its panel if it has children. */
export const MegaItem = memo(function MegaItem(props: MegaItemProps): ReactNode {
  const { nav, node, layout, renderFeatured, panelClass, featuredClass } = props;
  if (node.children.length === 0) return renderLeaf(nav, node);

  const state = nav.getState(node);
  const featured = renderFeatured?.(state);
  const givenLayout = typeof layout === 'function' ? layout(state) : layout;
  const item = layOutItem(nav, node, {
    itemProps: { ...ITEM_LOOK, 'data-layout': givenLayout ?? (featured ? 'full' : layoutByShape(node)) },
    linkProps: linkLook(state),
    toggle: <Trigger {...nav.getToggleProps(node, toggleLook(state))} />,
    level: (
      <Panel {...nav.getPanelProps(node, { className: clsx('navwalker-panel', panelClass) })}>
        {renderLevel(nav, node, 'navwalker-columns')}
        {Boolean(featured) && <div className={clsx('navwalker-featured', featuredClass)}>{featured}</div>}
      </Panel>
    ),
  });
  // The fragment gives Radix one child to stand for, whatever `renderItem` returns.
  return (
    <Radix.Item asChild value={node.item.id}>
      <>{item}</>
    </Radix.Item>
  );
});
