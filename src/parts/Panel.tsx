'use client';

import { forwardRef, type ReactNode } from 'react';
import { mergeProps, type ElementProps, type ItemState } from '../hooks.js';
import { ItemContext, useItem } from './contexts.js';
import { openingOf } from './opening.js';
import { elementProps, type NavPartProps } from './partProps.js';

export interface NavPanelProps
  extends NavPartProps<ElementProps, ItemState>, Omit<ElementProps, 'className'> {}

/**
 * What a button opens, where that is more than a list. Put a `Nav.Level` in it. The levels inside
 * are always shown, unless `Nav.Root` has `submenus`. Nothing for a leaf.
 */
export const Panel = forwardRef<HTMLDivElement, NavPanelProps>(function Panel(props, ref): ReactNode {
  const parent = useItem('Nav.Panel');
  const { place, state } = parent;
  if (place.node.children.length === 0 || place.isUnseen) return null;
  const opening = openingOf(parent);
  const panelProps = mergeProps(opening.props, elementProps(props, ref, state));
  return (
    <ItemContext.Provider value={{ place, state, hasPanel: true }}>
      {opening.latch}
      {props.render ? props.render(panelProps, state) : <div {...panelProps} />}
    </ItemContext.Provider>
  );
});
