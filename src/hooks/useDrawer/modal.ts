import { lockScroll } from '../drawer/lockScroll.js';
import { focusCloseButton } from '../drawer/useDrawerControls.js';

/** Shows a `dialog` as a modal, with the page's scroll locked. Returns the undo. */
export function showModal(dialog: HTMLDialogElement, onHiddenByCss: () => void): () => void {
  // jsdom, where apps test their headers, has no modals.
  if (typeof dialog.showModal !== 'function') {
    dialog.setAttribute('open', '');
    return () => dialog.removeAttribute('open');
  }
  if (!dialog.open) dialog.showModal();
  focusCloseButton(dialog);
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
