import { listen, undoAll } from '../dom/events.js';
import { blockPage, warnOfBlockedPopup } from '../drawer/blockPage.js';
import { enterDrawer } from '../drawer/enterDrawer.js';
import { showOverPage } from '../drawer/showOverPage.js';
import { hasLiftedPortal } from '../portals/liftPortal.js';
import { watchPage } from '../portals/watchPage.js';

function showNatively(dialog: HTMLDialogElement, close: () => void): () => void {
  if (!dialog.open) dialog.showModal();
  const stopWatching = watchPage(dialog, (added) => {
    warnOfBlockedPopup(dialog, added);
    return [];
  });
  return undoAll([() => dialog.close(), stopWatching, enterDrawer(dialog, close)]);
}

/** A popover's backdrop lets a press through, to what is around the drawer and so is not inert. */
function onBackdropClick(dialog: HTMLElement, close: () => void): () => void {
  let isOnBackdrop = false;
  return undoAll([
    listen(window, 'pointerdown', ({ target }) => {
      isOnBackdrop = target !== dialog && (target as Node).contains(dialog) && !hasLiftedPortal();
    }),
    listen(window, 'pointerup', () => isOnBackdrop && close()),
  ]);
}

/** The browser's own modal would make the popups of the widgets in it inert, wherever they are shown. */
function showAmongPopups(dialog: HTMLDialogElement, close: () => void): () => void {
  if (dialog.open) dialog.close();
  dialog.popover = 'manual';
  const hide = showOverPage(dialog);
  dialog.setAttribute('open', '');
  dialog.setAttribute('aria-modal', 'true');
  const reset = (): void => ['open', 'aria-modal', 'popover'].forEach((name) => dialog.removeAttribute(name));
  return undoAll([
    reset,
    hide,
    enterDrawer(dialog, close),
    blockPage(dialog, close),
    onBackdropClick(dialog, close),
  ]);
}

/** Shows a `dialog` as a modal, with the page's scroll locked. Returns the undo. */
export function showModal(dialog: HTMLDialogElement, close: () => void): () => void {
  // jsdom, where apps test their headers, has no modals.
  if (typeof dialog.showModal !== 'function') {
    dialog.setAttribute('open', '');
    return () => dialog.removeAttribute('open');
  }
  const opensPopups =
    'showPopover' in dialog && dialog.querySelector('[aria-haspopup],[role=combobox]') !== null;
  const hide = opensPopups ? showAmongPopups(dialog, close) : showNatively(dialog, close);
  // A breakpoint may hide the open drawer, which would leave an inert page with no way out.
  const observer = new ResizeObserver(() => {
    if (dialog.offsetWidth === 0) close();
  });
  observer.observe(dialog);
  return undoAll([hide, () => observer.disconnect()]);
}
