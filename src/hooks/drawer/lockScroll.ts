import { undoAll } from '../dom/events.js';
import { setStyles } from '../dom/layout.js';

/** Several drawers may be open, and only the last to close gives the page its scrolling back. */
let lockCount = 0;
let unlock: (() => void) | undefined;

const hasOverflow = (element: Element): boolean => getComputedStyle(element).overflow !== 'visible';

/**
 * The viewport takes its `overflow` from `body` for as long as `html` has none. Setting it on `html`
 * then would make `body` a scroller of its own, which loses the scroll position and sticky headers.
 */
function scrollerOf({ documentElement, body }: Document): HTMLElement {
  return !hasOverflow(documentElement) && hasOverflow(body) ? body : documentElement;
}

function lock(page: Document): () => void {
  const root = page.documentElement;
  // The gutter keeps the page from jumping as its scrollbar goes.
  const hasScrollbar = innerWidth > root.clientWidth;
  return undoAll([
    setStyles(root, hasScrollbar ? { 'scrollbar-gutter': 'stable' } : {}),
    setStyles(scrollerOf(page), { 'overflow-x': 'hidden', 'overflow-y': 'hidden' }),
  ]);
}

/** Returns the undo. */
export function lockScroll(page: Document): () => void {
  if (lockCount === 0) unlock = lock(page);
  lockCount++;
  return () => {
    lockCount--;
    if (lockCount === 0) unlock?.();
  };
}
