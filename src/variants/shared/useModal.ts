'use client';

import type { RefObject } from 'react';
import { controlsIn } from '../../hooks/shared/dom.js';
import { useBrowserLayoutEffect, useStableCallback } from '../../hooks/shared/effects.js';

let locks = 0;
let unlocked: Pick<CSSStyleDeclaration, 'overflow' | 'scrollbarGutter'>;

function lockScroll({ style, clientWidth }: HTMLElement): () => void {
  if (!locks++) {
    unlocked = { overflow: style.overflow, scrollbarGutter: style.scrollbarGutter };
    // The gutter keeps the page from jumping as its scrollbar goes.
    Object.assign(style, { overflow: 'hidden' }, innerWidth > clientWidth && { scrollbarGutter: 'stable' });
  }
  return () => {
    if (!--locks) Object.assign(style, unlocked);
  };
}

/** Shows a `dialog` as a modal while `isOpen`, with the page's scroll locked. */
export function useModal(
  dialog: RefObject<HTMLDialogElement | null>,
  opener: RefObject<HTMLElement | null>,
  isOpen: boolean,
  onUnseen: () => void,
): void {
  const close = useStableCallback(onUnseen);
  useBrowserLayoutEffect(() => {
    const element = dialog.current;
    const button = opener.current;
    if (!isOpen || !element) return undefined;
    // jsdom, where apps test their headers, has no modals.
    if (!element.showModal) {
      element.setAttribute('open', '');
      return () => element.removeAttribute('open');
    }
    element.showModal();
    // Not the logo, which comes first.
    controlsIn(element, '.navwalker-close')[0]?.focus({ preventScroll: true });
    const unlock = lockScroll(element.ownerDocument.documentElement);
    // A breakpoint may hide the open drawer, which would leave an inert page with no way out.
    const observer = new ResizeObserver(() => element.offsetWidth || close());
    observer.observe(element);
    return () => {
      observer.disconnect();
      unlock();
      element.close();
      // Safari gave the button no focus to return to.
      button?.focus({ preventScroll: true });
    };
  }, [dialog, opener, isOpen, close]);
}
