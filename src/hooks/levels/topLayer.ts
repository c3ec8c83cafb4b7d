import { listen, undoAll } from '../dom/events.js';
import { setStyles } from '../dom/layout.js';
import type { OpenLevel } from './useOpenLevels.js';

/**
 * Where the page's CSS puts the level and its button. `data-measuring` lets a stylesheet skip the content.
 * Only before it is lifted: WebKit leaves skipped text unseen until a move of layer rebuilds it.
 */
function measureInPage(level: HTMLElement, toggle: HTMLElement): { box: DOMRect; start: DOMRect } {
  level.dataset.measuring = '';
  const boxes = { box: level.getBoundingClientRect(), start: toggle.getBoundingClientRect() };
  delete level.dataset.measuring;
  return boxes;
}

/** After a scroll, a header's transition, or a late font or banner that resizes something around it. Returns the undo. */
function whenItMayHaveMoved(element: Element, onMove: () => void): () => void {
  const observer = new ResizeObserver(onMove);
  for (let around: Element | null = element; around; around = around.parentElement) observer.observe(around);
  return undoAll([
    () => observer.disconnect(),
    listen(window, 'scroll', onMove),
    listen(window, 'transitionend', onMove),
  ]);
}

/**
 * Moves a level to the top layer, where nothing can clip or cover it. It stays where the page's CSS
 * had put it, and follows its button from there. Returns the undo.
 */
export function liftToTopLayer({ level, toggle }: OpenLevel): () => void {
  if (typeof level.showPopover !== 'function') return () => undefined;
  const { box, start } = measureInPage(level, toggle);
  // Boxes are in the viewport's pixels, and styles in the element's own.
  const toLength = (pixels: number): string => `${pixels / (level.currentCSSZoom || 1)}px`;

  const resetStyles = setStyles(level, {
    position: 'fixed',
    top: toLength(box.top),
    left: toLength(box.left),
    right: 'auto',
    bottom: 'auto',
    width: toLength(box.width),
    'min-width': '0',
    'box-sizing': 'border-box',
    'margin-top': '0',
    'margin-left': '0',
    // The box already shows what these did.
    transform: 'none',
    translate: 'none',
    'justify-self': 'auto',
  });
  // Manual, because the hook decides when it closes.
  level.popover = 'manual';
  level.showPopover();
  // `left` starts after a scrollbar at the left, which a frame has in right-to-left.
  const drift = level.getBoundingClientRect().left - box.left;
  const undoDrift = setStyles(level, { left: toLength(box.left - drift) });

  let unfollow: (() => void) | undefined;
  const stopFollowing = whenItMayHaveMoved(toggle, () => {
    const { top, left } = toggle.getBoundingClientRect();
    unfollow?.();
    unfollow = setStyles(level, {
      transform: `translate(${toLength(left - start.left)}, ${toLength(top - start.top)})`,
    });
  });

  return () => {
    stopFollowing();
    unfollow?.();
    level.removeAttribute('popover');
    undoDrift();
    resetStyles();
  };
}
