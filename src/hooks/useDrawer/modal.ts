import type { KeyboardEvent } from 'react';
import { controlsIn } from '../shared/focus.js';
import { lockScroll } from '../shared/drawer/lockScroll.js';

const TAB_STOPS = 'a[href],button,input,select,textarea,summary,[tabindex="0"]';

/** A native modal lets Tab leave for the browser's own controls. */
export function wrapTab(event: KeyboardEvent): void {
  if (event.key !== 'Tab') return;
  const stops = controlsIn(event.currentTarget, TAB_STOPS);
  if (event.shiftKey) stops.reverse();
  if (event.target !== stops.at(-1)) return;
  event.preventDefault();
  stops[0]?.focus();
}

/** Shows a `dialog` as a modal, with the page's scroll locked. Returns the undo. */
export function showModal(dialog: HTMLDialogElement, onHiddenByCss: () => void): () => void {
  // jsdom, where apps test their headers, has no modals.
  if (typeof dialog.showModal !== 'function') {
    dialog.setAttribute('open', '');
    return () => dialog.removeAttribute('open');
  }
  if (!dialog.open) dialog.showModal();
  // Not a logo, which would come first.
  controlsIn(dialog, '[data-close]')[0]?.focus({ preventScroll: true });
  const unlockScroll = lockScroll(dialog.ownerDocument);
  // A breakpoint may hide the open drawer, which would leave an inert page with no way out.
  const observer = new ResizeObserver(() => {
    if (dialog.offsetWidth === 0) onHiddenByCss();
  });
  observer.observe(dialog);
  return () => {
    observer.disconnect();
    unlockScroll();
    dialog.close();
  };
}
