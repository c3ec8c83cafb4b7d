// A `dialog` is announced as one wherever it is shown, so this drawer is a plain element that is made modal.
import { lockScroll } from '../drawer/lockScroll.js';
import { focusCloseButton } from '../drawer/useDrawerControls.js';
import { undoAll } from '../dom/events.js';

/** Returns the undo. */
export function showOverPage(drawer: HTMLElement): () => void {
  if (typeof drawer.showPopover !== 'function') {
    // jsdom hides a popover that it cannot show.
    drawer.removeAttribute('popover');
    return () => drawer.setAttribute('popover', 'manual');
  }
  drawer.showPopover();
  return () => {
    if (drawer.matches(':popover-open')) drawer.hidePopover();
  };
}

/** The fewest elements that hold everything in the page but `element`. */
function restOfPage(element: Element): Element[] {
  const parent = element.parentNode;
  if (!parent || element === element.ownerDocument.body) return [];
  const siblings = [...parent.children].filter((sibling) => sibling !== element);
  const around = parent instanceof ShadowRoot ? parent.host : element.parentElement;
  return around ? [...siblings, ...restOfPage(around)] : siblings;
}

function makeInert(element: Element): () => void {
  element.setAttribute('inert', '');
  return () => element.removeAttribute('inert');
}

/** Takes focus into the drawer, and keeps the rest of the page from being used or scrolled. Returns the undo. */
export function blockPage(drawer: HTMLElement): () => void {
  focusCloseButton(drawer);
  const inUse = restOfPage(drawer).filter((element) => !element.hasAttribute('inert'));
  return undoAll([...inUse.map(makeInert), lockScroll(drawer.ownerDocument)]);
}
