// What a modal `dialog` does to the page, but with room for what the drawer's own widgets open.
import { listen, undoAll } from '../dom/events.js';
import { focusIn } from '../dom/focus.js';
import { isInLiftedPortal, liftPortal } from '../portals/liftPortal.js';
import { isPortalOf } from '../portals/ownPortals.js';
import { watchPage } from '../portals/watchPage.js';

declare const process: { env: { NODE_ENV?: string } };

const POPUP = '[role=dialog],[role=alertdialog],[role=menu],[role=listbox]';
/** A popup that appears within so many milliseconds of a press in the drawer is taken as its result. */
const RESPONSE_TIME = 1000;

/** The fewest elements that hold everything in the page but `element`. */
function restOfPage(element: Element): HTMLElement[] {
  const parent = element.parentNode;
  if (!parent || element === element.ownerDocument.body) return [];
  const siblings = [...parent.children].filter((sibling) => sibling !== element) as HTMLElement[];
  const around = parent instanceof ShadowRoot ? parent.host : element.parentElement;
  return around ? [...siblings, ...restOfPage(around)] : siblings;
}

function makeInert(element: Element): () => void {
  // A `dialog` that opens as a modal escapes an inert parent, but not its own attribute.
  const mayBeModal = element.localName === 'dialog' && (!element.hasAttribute('open') || focusIn(element));
  if (mayBeModal || element.hasAttribute('inert')) return () => undefined;
  element.setAttribute('inert', '');
  return () => element.removeAttribute('inert');
}

/** Orca says nothing if the button that had focus goes in the same instant. */
function makeInertSoon(element: Element): () => void {
  let undo: (() => void) | undefined;
  const timer = setTimeout(() => (undo = makeInert(element)), 150);
  return undoAll([() => undo?.(), () => clearTimeout(timer)]);
}

const holdsPopup = (element: Element): boolean =>
  element.matches(POPUP) || element.querySelector(POPUP) !== null;

export function warnOfBlockedPopup(drawer: Element, added: Element[]): void {
  if (process.env.NODE_ENV === 'production' || !added.some((element) => isPortalOf(drawer, element))) return;
  console.warn(
    'react-navwalker: a widget in the drawer rendered its popup in a part of the page that the drawer blocks. ' +
      'Render it without a portal, or give its button aria-haspopup and let its portal go to document.body.',
  );
}

/** Keeps the rest of the page from being used, also what is added to it later. Returns the undo. */
export function blockPage(drawer: HTMLElement, close: () => void): () => void {
  const page = drawer.ownerDocument;
  let lastFocused = focusIn(drawer) as HTMLElement | undefined;
  let lastPressAt = -Infinity;

  function onAdded(added: HTMLElement[]): (() => void)[] {
    const outside = restOfPage(drawer);
    const newcomers = added.filter((element) => outside.includes(element));
    warnOfBlockedPopup(
      drawer,
      added.filter((element) => element.closest('[inert]')),
    );
    // Such as a cart that is rendered elsewhere in the app, with its overlay beside it.
    const answersPress = performance.now() - lastPressAt < RESPONSE_TIME && newcomers.some(holdsPopup);
    const focusTaker = added.find((element) => focusIn(element));
    const undos = newcomers.map((element) => (answersPress ? liftPortal(element) : admit(element)));
    if (focusTaker?.hasAttribute('inert')) lastFocused?.focus({ preventScroll: true });
    return undos;
  }

  const admit = (element: HTMLElement): (() => void) =>
    isPortalOf(drawer, element) ? liftPortal(element) : makeInert(element);

  function notePress(event: Event): void {
    const target = event.target as Element;
    const isOnWidget =
      target.closest('button,[role^=menuitem]') !== null && !target.matches('[data-item] > *, [data-back]');
    if (isOnWidget && (drawer.contains(target) || isInLiftedPortal(target))) lastPressAt = performance.now();
  }

  return undoAll([
    ...restOfPage(drawer).map((element) =>
      element.getAttribute('aria-controls') === drawer.id ? makeInertSoon(element) : admit(element),
    ),
    watchPage(drawer, onAdded),
    listen(drawer, 'focusin', ({ target }) => (lastFocused = target as HTMLElement)),
    // An element may turn inert while focus is on its way there.
    listen(page, 'focusin', ({ target }) => {
      if ((target as Element).matches('[inert] *:not(dialog[open], dialog[open] *)'))
        lastFocused?.focus({ preventScroll: true });
    }),
    listen(page, 'pointerdown', notePress),
    listen(page, 'click', notePress),
    // Focus falls to the page when its element is removed.
    listen(page, 'keydown', ({ key, target, defaultPrevented }) => {
      if (key === 'Escape' && target === page.body && !defaultPrevented) close();
    }),
  ]);
}
