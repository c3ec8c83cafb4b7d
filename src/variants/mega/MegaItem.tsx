'use client';

import * as Radix from '@radix-ui/react-navigation-menu';
import { clsx } from 'clsx/lite';
import { memo, type ReactNode } from 'react';
import { layOutItem } from '../multilingual/layOutItem.js';
import { renderLeaf, renderLevel, type BranchProps } from '../shared/Item.js';
import { ITEM_LOOK, linkLook, toggleLook } from '../shared/look.js';
import { planPanel, type PanelProps } from '../shared/panels.js';
import { Panel, Trigger } from './radixParts.js';

/** A top-level item, with its panel if it has children. */
export const MegaItem = memo(function MegaItem(props: BranchProps & PanelProps): ReactNode {
  const { nav, node, panelClass } = props;
  if (node.children.length === 0) return renderLeaf(nav, node);

  const state = nav.getState(node);
  const { layout, featured } = planPanel(state, props);
  const item = layOutItem(nav, node, {
    itemProps: { ...ITEM_LOOK, 'data-layout': layout },
    linkProps: linkLook(state),
    toggle: <Trigger {...nav.getToggleProps(node, toggleLook(state))} />,
    level: (
      <Panel {...nav.getPanelProps(node, { className: clsx('navwalker-panel', panelClass) })}>
        {renderLevel(nav, node, 'navwalker-columns')}
        {featured}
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
