'use client';

import { useState } from 'react';
import { useBrowserLayoutEffect } from '../state/effects.js';

/** True from the moment that `element` closes until the animations that this started have ended. */
export function useIsLeaving(element: HTMLElement | null, isOpen: boolean): boolean {
  const [hasLeft, setHasLeft] = useState(!isOpen);
  if (isOpen && hasLeft) setHasLeft(false);
  const isLeaving = !isOpen && !hasLeft;

  useBrowserLayoutEffect(() => {
    if (!isLeaving) return undefined;
    // jsdom has no animations.
    const animations = typeof element?.getAnimations === 'function' ? element.getAnimations() : [];
    if (animations.length === 0) setHasLeft(true);
    let isWaiting = true;
    void Promise.allSettled(animations.map(({ finished }) => finished)).then(() => {
      if (isWaiting) setHasLeft(true);
    });
    return () => {
      isWaiting = false;
    };
  }, [isLeaving, element]);

  return isLeaving;
}
