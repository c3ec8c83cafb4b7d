'use client';

import * as Radix from '@radix-ui/react-navigation-menu';
import { memo, useMemo, type KeyboardEvent, type ReactNode } from 'react';
import { moveFocus } from '../../hooks/shared/dom.js';
import type { ToggleProps } from '../../hooks/shared/parentProps.js';
import type { MenuNode } from '../../menu/menuIndex.js';
import type { ItemState } from '../../render/types.js';
import type { MenuView } from '../../render/view.js';
import { renderEntry } from '../shared/entry.js';
import { renderOpenItems, renderOpenLevel } from '../shared/openLevel.js';
import { defaultParts } from '../shared/skin.js';
import { Panel } from './Panel.js';

export type MegaLayout = 'full' | 'compact';

interface Props {
  node: MenuNode;
  view: MenuView;
  isOpen: boolean;
  /** New on every render, but the same in effect while `isOpen` is. */
  control: ToggleProps;
  toggleLabel?: string;
  layout?: MegaLayout | ((state: ItemState) => MegaLayout | undefined);
  renderFeatured?: (state: ItemState) => ReactNode;
}

/** Columns need items that head them. */
function layoutByShape({ item, children }: MenuNode, featured: ReactNode): MegaLayout {
  const heads = children.filter((child) => child.children[0]).length;
  return featured || item.classes.includes('has-mega-menu') || heads > 1 || children.length > 10
    ? 'full'
    : 'compact';
}

function Item({ node, view, isOpen, control, toggleLabel, layout, renderFeatured }: Props): ReactNode {
  const state = view.state(node, node === view.nodes.at(-1), node.children[0] && isOpen);
  const columns = useMemo(() => renderOpenItems(view, node), [view, node]);
  const parts = defaultParts(state);
  if (!node.children[0]) return renderEntry(view, state, parts);

  const featured = renderFeatured?.(state);
  parts.item['data-layout'] =
    (typeof layout === 'function' ? layout(state) : layout) ?? layoutByShape(node, featured);
  // Radix's arrows know only its own triggers, so ours go first. Down into an open panel is left to it.
  parts.toggle!.onKeyDown = (event: KeyboardEvent) =>
    (isOpen && event.key === 'ArrowDown') || moveFocus(event);
  const level = (
    <Panel id={control['aria-controls']} className="navwalker-panel" data-level="" hidden={!isOpen}>
      {renderOpenLevel(view, state, 'navwalker-columns', columns)}
      {featured && <div className="navwalker-featured">{featured}</div>}
    </Panel>
  );
  return (
    <Radix.Item asChild value={node.item.id}>
      <>{renderEntry(view, state, parts, level, control, toggleLabel, Radix.Trigger)}</>
    </Radix.Item>
  );
}

export const MegaItem = memo(Item, (one, other) =>
  (Object.keys(one) as (keyof Props)[]).every((name) => name === 'control' || one[name] === other[name]),
);
