'use client';

import { useState, type RefObject } from 'react';
import type { MenuNode } from '../../menu/menuIndex.js';
import { useBrowserLayoutEffect } from '../state/effects.js';
import { createRowFitter } from './fitRow.js';
import { entriesOf, fixturesOf, measureRow } from './measureRow.js';

/** How many items must leave the row for the rest to fit. It is `undefined` until the row has been measured. */
export function useMeasuredCount(
  rowRef: RefObject<HTMLElement | null>,
  leavingOrder: MenuNode[],
  isEnabled: boolean,
): number | undefined {
  const [count, setCount] = useState<number>();
  const [fitRow] = useState(createRowFitter);

  // After every render, because a render prop may have replaced any of the elements.
  useBrowserLayoutEffect(() => {
    const row = rowRef.current;
    if (!isEnabled || !row || typeof ResizeObserver === 'undefined') return undefined;
    const measure = (): void => setCount(fitRow(measureRow(row, leavingOrder), count ?? 0));
    measure();
    // Watching the items catches late fonts, zoom and changed labels.
    const observer = new ResizeObserver(measure);
    for (const element of [row, ...entriesOf(row), ...fixturesOf(row)]) observer.observe(element);
    return () => observer.disconnect();
  });

  return count;
}
