'use client';

import { clsx } from 'clsx/lite';
import { memo, type ReactNode } from 'react';
import type { Overflow, ToggleProps } from '../../headless.js';
import { layOutItem } from '../multilingual/layOutItem.js';
import { renderLevel, type BranchProps } from '../shared/Item.js';
import { ITEM_LOOK, linkLook, toggleLook } from '../shared/look.js';

/** For the button of an unseen entry, which is only there to be measured. */
export const CONTROLS_NOTHING: ToggleProps = { 'aria-expanded': undefined, 'aria-controls': undefined };

interface SplitItemProps extends BranchProps {
  getEntryProps: Overflow['getItemProps'];
  /** The item has left for "More", and this copy in the row tells when it would fit again. */
  isUnseen?: boolean;
  panelClass?: string;
}

/** A top-level item, in the row or under "More". */
export const SplitItem = memo(function SplitItem({
  nav,
  node,
  getEntryProps,
  isUnseen,
  panelClass,
}: SplitItemProps): ReactNode {
  const state = nav.getState(node);
  const isParent = node.children.length > 0;
  const toggleProps = isParent && nav.getToggleProps(node, toggleLook(state));
  return layOutItem(nav, node, {
    itemProps: getEntryProps(node, ITEM_LOOK),
    linkProps: linkLook(state),
    toggle: toggleProps && <button {...toggleProps} {...(isUnseen && CONTROLS_NOTHING)} />,
    latch: nav.renderLatch(node),
    level: isParent && !isUnseen && renderLevel(nav, node, clsx('navwalker-level', panelClass)),
  });
});
