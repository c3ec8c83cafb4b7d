'use client';

import type { MenuNode } from '../../menu/menuIndex.js';
import { mergeProps } from '../../render/mergeProps.js';
import type { ElementProps } from '../../render/types.js';
import { entryProps, useRow, type OverflowProps } from './useRow.js';
import type { PropGetter, WithRef } from '../useMenu/useMenu.js';

export interface OverflowOptions extends OverflowProps {
  /** The top-level nodes, from `useMenu`. */
  nodes: MenuNode[];
}

export interface Overflow {
  /** The nodes to render in the row. By width, those that left stay there unseen, to be measured. */
  row: MenuNode[];
  /** The nodes to render under "More", in menu order. */
  overflow: MenuNode[];
  /** Whether to render "More". By width it is always there, unseen while everything fits. */
  hasMore: boolean;
  /** For the row: a flex container whose width does not depend on its items, which must not shrink. */
  getRootProps: (props?: WithRef<ElementProps>) => WithRef<ElementProps>;
  /** For a node in the row. */
  getItemProps: PropGetter<ElementProps>;
  /** For a node under "More". */
  getOverflowItemProps: PropGetter<ElementProps>;
  getMoreProps: (props?: WithRef<ElementProps>) => WithRef<ElementProps>;
}

/** Splits top-level items between a row and "More", by count or by the row's width. */
export function useOverflow(options: OverflowOptions): Overflow {
  const [row, overflow, rootProps] = useRow(options.nodes, options);
  return {
    row,
    overflow,
    hasMore: options.max === undefined || overflow.length > 0,
    getRootProps: (props) => mergeProps<WithRef<ElementProps>>(rootProps, props),
    getItemProps: (node, props) => mergeProps(entryProps(node.item.id, overflow.includes(node)), props),
    getOverflowItemProps: (node, props) => mergeProps(entryProps(node.item.id), props),
    getMoreProps: (props) => mergeProps(entryProps('', !overflow[0]), props),
  };
}
