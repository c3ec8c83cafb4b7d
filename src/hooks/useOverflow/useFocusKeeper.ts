'use client';

import { useRef, type RefObject } from 'react';
import type { ElementProps } from '../../render/types.js';
import { controlsIn } from '../shared/dom.js';
import { useBrowserLayoutEffect } from '../shared/effects.js';

const entryOf = (control: Element): string | undefined =>
  control.closest<HTMLElement>('[data-entry]')?.dataset.entry;

/** When the focused item moves, gives focus to it in its new place, or else to "More". */
export function useFocusKeeper(row: RefObject<HTMLElement | null>): ElementProps {
  const focused = useRef<[control?: Element, entry?: string]>([]);

  useBrowserLayoutEffect(() => {
    const [control, entry] = focused.current;
    if (!control || (control.isConnected && !control.closest('[inert]'))) return;
    const controls = controlsIn(row.current);
    const inEntry = controls.filter((other) => entryOf(other) === entry);
    const twin = inEntry.find((other) => other.textContent === control.textContent);
    (twin ?? inEntry[0] ?? controls.find((other) => !entryOf(other)) ?? controls.pop())?.focus();
  });

  return {
    onFocus: ({ target }) => (focused.current = [target, entryOf(target)]),
    // React reports no blur for an item that it removes, and an inert one is blurred after the effect.
    onBlur: () => (focused.current = []),
  };
}
