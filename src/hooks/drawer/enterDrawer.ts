import { listen, undoAll } from '../dom/events.js';
import { controlsIn } from '../dom/focus.js';
import { lockScroll } from './lockScroll.js';

function scrollerAround(element: Element, drawer: Element): Element | undefined {
  const parent = element.parentElement;
  if (!parent || element === drawer) return undefined;
  const scrolls =
    parent.scrollHeight > parent.clientHeight && /auto|scroll/.test(getComputedStyle(parent).overflowY);
  return scrolls ? parent : scrollerAround(parent, drawer);
}

/** Not with `scrollIntoView`, which would also scroll a drawer that is sliding in sideways. */
function scrollToCurrent(drawer: HTMLElement): void {
  const link =
    controlsIn(drawer, 'a[data-current=page]').at(0) ??
    controlsIn(drawer, ':is(a, button)[data-current]').at(0);
  const scroller = link && scrollerAround(link, drawer);
  if (!link || !scroller) return;
  const [box, frame] = [link.getBoundingClientRect(), scroller.getBoundingClientRect()];
  if (box.bottom > frame.bottom || box.top < frame.top)
    scroller.scrollTop += (box.top + box.bottom - frame.top - frame.bottom) / 2;
}

/** What every drawer does once it is shown. Returns the undo. */
export function enterDrawer(drawer: HTMLElement, close: () => void): () => void {
  // Not a logo, which would come first.
  controlsIn(drawer, '[data-close]').at(0)?.focus({ preventScroll: true });
  // By then the levels above the current page have opened.
  let frame = requestAnimationFrame(() => {
    scrollToCurrent(drawer);
    // WebKit then scrolls back to the focused button.
    frame = requestAnimationFrame(() => scrollToCurrent(drawer));
  });
  return undoAll([
    () => cancelAnimationFrame(frame),
    lockScroll(drawer.ownerDocument),
    // The Back button would bring the page back as it was left.
    listen(window, 'pagehide', close),
    // A modal in a closed drawer would block the page unseen.
    () => drawer.querySelectorAll<HTMLDialogElement>('dialog[open]').forEach((dialog) => dialog.close()),
  ]);
}
