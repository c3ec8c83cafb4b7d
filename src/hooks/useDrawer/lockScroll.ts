/** Several drawers may be open, and only the last to close gives the page its scrolling back. */
let lockCount = 0;
let styleBeforeLock = { overflow: '', scrollbarGutter: '' };

/** Returns the undo. */
export function lockScroll({ style, clientWidth }: HTMLElement): () => void {
  if (lockCount === 0) {
    styleBeforeLock = { overflow: style.overflow, scrollbarGutter: style.scrollbarGutter };
    const hasScrollbar = innerWidth > clientWidth;
    // The gutter keeps the page from jumping as its scrollbar goes.
    if (hasScrollbar) style.scrollbarGutter = 'stable';
    style.overflow = 'hidden';
  }
  lockCount++;
  return () => {
    lockCount--;
    if (lockCount === 0) Object.assign(style, styleBeforeLock);
  };
}
