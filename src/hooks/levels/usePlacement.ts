'use client';

import { useBrowserLayoutEffect } from '../state/effects.js';
import { listen, undoAll } from '../dom/events.js';
import { keepInViewport, limitHeight } from './keepInViewport.js';
import { floats, isPinned } from '../dom/layout.js';
import { liftToTopLayer } from './topLayer.js';
import type { OpenLevel, OpenLevels } from './useOpenLevels.js';

interface PlacementOptions {
  isEnabled: boolean;
  topLayer?: boolean;
}

/** A level is measured without its height limit, at which it has nothing to scroll. */
const scrollPositions = new WeakMap<HTMLElement, number>();

function placeFloating(open: OpenLevel, topLayer?: boolean): (() => void)[] {
  if (topLayer) return [liftToTopLayer(open), keepInViewport(open)];
  return getComputedStyle(open.level).position === 'absolute' ? [keepInViewport(open)] : [];
}

/** Scrolling the page would never bring the foot of a sticky navbar into view. */
function placeInPage({ level, toggle }: OpenLevel): (() => void)[] {
  const isOutermost = !toggle.closest('[data-level]');
  if (!isOutermost || !isPinned(toggle) || toggle.offsetWidth === 0) return [];
  return [limitHeight(level, innerHeight - level.getBoundingClientRect().top)];
}

function place(open: OpenLevel, topLayer?: boolean): () => void {
  const { level } = open;
  const undos = floats(level) ? placeFloating(open, topLayer) : placeInPage(open);
  const scrollTop = scrollPositions.get(level) ?? 0;
  if (scrollTop > 0) level.scrollTop = scrollTop;
  const stopWatching = listen(level, 'scroll', () => scrollPositions.set(level, level.scrollTop));
  return undoAll([stopWatching, ...undos]);
}

/** Keeps the open levels in sight. After each render and resize it starts again from where the CSS puts them. */
export function usePlacement({ value, shown }: OpenLevels, { isEnabled, topLayer }: PlacementOptions): void {
  useBrowserLayoutEffect(() => {
    if (!isEnabled || value.length === 0) return undefined;
    const placeAll = (): (() => void) => undoAll(shown().map((open) => place(open, topLayer)));
    let undo = placeAll();
    const stopResizing = listen(window, 'resize', () => {
      undo();
      undo = placeAll();
    });
    return () => {
      stopResizing();
      undo();
    };
  });
}
