'use client';

import { useMemo, useRef, useState, type RefObject } from 'react';
import type { MenuNode } from '../../menu/menuIndex.js';
import type { MenuItem } from '../../menu/types.js';
import type { ElementProps } from '../../render/types.js';
import { useBrowserLayoutEffect } from '../shared/effects.js';
import { INERT } from '../shared/inert.js';
import { createRowFitter } from './fitRow.js';
import { entriesOf, measureRow } from './measureRow.js';
import { useFocusKeeper } from './useFocusKeeper.js';

export interface OverflowProps {
  /** The most top-level entries to show, "More" included. Without it, as many as fit. */
  max?: number;
  /** The items that leave the row last: their ids, or a test. */
  pinned?: readonly string[] | ((item: MenuItem) => boolean);
}

type Row = [row: MenuNode[], overflow: MenuNode[], rootProps: ElementProps & { ref: RefObject<never> }];

/** For an entry of the row, or its copy under "More". The id of "More" is ''. */
export const entryProps = (id: string, isUnseen?: boolean): ElementProps => ({
  'data-entry': id,
  // Fixed, so that it takes no room and adds no scrollbar.
  ...(isUnseen && { ...INERT, style: { position: 'fixed', width: 'max-content', visibility: 'hidden' } }),
});

export function useRow(nodes: MenuNode[], { max, pinned }: OverflowProps): Row {
  if (max! < 1) throw new RangeError('max must be 1 or more.');
  const ref = useRef<HTMLElement>(null);
  const [fitRow] = useState(createRowFitter);
  const [measured, setMeasured] = useState<number>();
  const count = max ? (nodes.length > max ? nodes.length - max + 1 : 0) : (measured ?? 0);

  const [leavingOrder, overflow] = useMemo(() => {
    const rank = ({ item }: MenuNode): number =>
      +!!(typeof pinned === 'function' ? pinned(item) : pinned?.includes(item.id));
    const order = [...nodes].reverse().sort((one, other) => rank(one) - rank(other));
    const leaving = new Set(order.slice(0, Math.ceil(count)));
    return [order, nodes.filter((node) => leaving.has(node))];
  }, [nodes, pinned, count]);

  // After every render, because a render prop may have replaced any of the elements.
  useBrowserLayoutEffect(() => {
    const row = ref.current;
    if (max || !row || !window.ResizeObserver) return undefined;
    const measure = (): void => setMeasured(fitRow(measureRow(row, leavingOrder), count));
    measure();
    // Watching the items catches late fonts, zoom and changed labels.
    const observer = new ResizeObserver(measure);
    for (const element of [row, ...entriesOf(row)]) observer.observe(element);
    return () => observer.disconnect();
  });

  const hasLeft = new Set(overflow);
  return [
    max ? nodes.filter((node) => !hasLeft.has(node)) : nodes,
    overflow,
    {
      ref: ref as RefObject<never>,
      ...useFocusKeeper(ref),
      'data-split': max ? 'count' : measured === undefined ? 'pending' : 'width',
    },
  ];
}
