'use client';

import { useRef, useState, type RefObject } from 'react';
import { useBrowserLayoutEffect, useOnChange } from '../state/effects.js';
import { controlsIn, focusIn } from '../dom/focus.js';
import { isDisplayed } from '../dom/layout.js';

/**
 * Whether CSS shows the opener, and so has put the menu in its drawer. When that changes, focus that
 * has lost its place goes to the opener, or to the first control in the bar.
 */
export function useIsCollapsed(
  openerRef: RefObject<HTMLElement | null>,
  drawer: HTMLElement | null,
): boolean {
  const [isCollapsed, setIsCollapsed] = useState(false);
  const focused = useRef<Element | undefined>(undefined);
  const askedOpener = useRef<HTMLElement | null>(null);

  useBrowserLayoutEffect(() => {
    const opener = openerRef.current;
    // Once for each opener: to ask again would make the browser work out its styles in the midst of hydration.
    if (opener !== askedOpener.current) setIsCollapsed(opener !== null && isDisplayed(opener));
    askedOpener.current = opener;
    if (!opener || !drawer || typeof ResizeObserver === 'undefined') return undefined;
    const observer = new ResizeObserver(() => {
      // By the next render, the browser has taken focus from what is no longer shown.
      focused.current = focusIn(opener) ?? focusIn(drawer);
      setIsCollapsed(isDisplayed(opener));
    });
    observer.observe(opener);
    return () => observer.disconnect();
  }, [openerRef, drawer]);

  useOnChange(isCollapsed, () => {
    const element = focused.current;
    focused.current = undefined;
    if (!element) return;
    // After the levels have closed, which may move focus to their buttons.
    queueMicrotask(() => {
      const isInSight = drawer !== null && controlsIn(drawer, ':focus').length > 0;
      const destination = isCollapsed ? openerRef.current : controlsIn(drawer)[0];
      if (!isInSight) destination?.focus({ preventScroll: true });
    });
  });

  return isCollapsed;
}
