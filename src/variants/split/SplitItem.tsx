'use client';

import { memo, type ReactNode } from 'react';
import type { Overflow, ToggleProps } from '../../headless.js';
import { ItemLayout } from '../shared/ItemLayout.js';
import { Level, type BranchProps } from '../shared/Items.js';
import { ITEM_LOOK, linkLook, toggleLook } from '../shared/look.js';

/** For the button of an unseen entry, which is only there to be measured. */
export const CONTROLS_NOTHING: ToggleProps = { 'aria-expanded': undefined, 'aria-controls': undefined };

interface SplitItemProps extends BranchProps {
  getEntryProps: Overflow['getItemProps'];
  /** The item has left for "More", and this copy in the row tells when it would fit again. */
  isUnseen?: boolean;
}

/** A top-level item, in the row or under "More". */
export const SplitItem = memo(function SplitItem({
  nav,
  node,
  getEntryProps,
  isUnseen,
}: SplitItemProps): ReactNode {
  const state = nav.getState(node);
  const isParent = node.children.length > 0;
  return (
    <ItemLayout
      nav={nav}
      node={node}
      itemProps={getEntryProps(node, ITEM_LOOK)}
      linkProps={linkLook(state)}
      toggle={
        isParent && (
          <button {...nav.getToggleProps(node, toggleLook(state))} {...(isUnseen && CONTROLS_NOTHING)} />
        )
      }
    >
      {isParent && !isUnseen && <Level nav={nav} node={node} className="navwalker-level" />}
    </ItemLayout>
  );
});
