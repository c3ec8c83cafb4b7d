'use client';

import { useBrowserLayoutEffect } from '../effects.js';
import { listen } from '../events.js';
import { keepInViewport } from './keepInViewport.js';
import type { OpenLevels } from './useOpenLevels.js';

/** Keeps the open levels inside the viewport, after each render and resize. */
export function usePlacement({ value, shown }: OpenLevels, isEnabled: boolean): void {
  useBrowserLayoutEffect(() => {
    if (!isEnabled || value.length === 0) return undefined;
    const place = (): void => shown().forEach(keepInViewport);
    place();
    return listen(window, 'resize', place);
  });
}
