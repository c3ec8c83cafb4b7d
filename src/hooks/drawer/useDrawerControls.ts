'use client';

import {
  useCallback,
  useId,
  useRef,
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
  type RefObject,
} from 'react';
import type { Current } from '../../menu/types.js';
import type { ElementProps, ToggleProps } from '../../render/types.js';
import { buttonProps, stateName } from '../getters/ariaProps.js';
import { useOnChange } from '../state/effects.js';
import { followsLink } from '../dom/events.js';
import { controlsIn } from '../dom/focus.js';
import type { WithRef } from '../getters/types.js';
import type { OpenProps, OpenState } from '../state/useOpenState.js';
import { keyOfPage } from '../getters/useView.js';

export interface DrawerOptions extends OpenProps {
  /** The page being shown. The drawer closes when it changes. */
  current?: Current | null;
  /** Called once it has closed, also where `open` closed it. */
  onClosed?: () => void;
}

export interface DrawerButtons extends OpenState {
  /** For the `button` that opens it. */
  getOpenerProps: (props?: WithRef<ToggleProps>) => WithRef<ToggleProps>;
  /** For a `button` that closes it, which takes focus as it opens. This function is stable. */
  getCloseProps: (props?: WithRef<ToggleProps>) => WithRef<ToggleProps>;
}

interface DrawerControls {
  id: string;
  /** It keeps its identity. */
  close: () => void;
  openerProps: WithRef<ToggleProps>;
  drawerProps: ElementProps;
}

const TAB_STOPS = 'a[href],button,input,select,textarea,summary,[tabindex="0"]';

/** A modal lets Tab leave for the browser's own controls. */
function wrapTab(event: KeyboardEvent): void {
  if (event.key !== 'Tab') return;
  const stops = controlsIn(event.currentTarget, TAB_STOPS);
  if (event.shiftKey) stops.reverse();
  if (event.target !== stops.at(-1)) return;
  event.preventDefault();
  stops[0]?.focus();
}

export const closeButtonProps = (close: () => void): ToggleProps => ({
  type: 'button',
  'data-close': '',
  onClick: close,
});

/** Not a logo, which would come first. */
export function focusCloseButton(drawer: HTMLElement): void {
  controlsIn(drawer, '[data-close]')[0]?.focus({ preventScroll: true });
}

/** What opens and closes a drawer, whichever element it is. */
export function useDrawerControls(
  { isOpen, setOpen }: OpenState,
  openerRef: RefObject<HTMLElement | null>,
  options: DrawerOptions,
): DrawerControls {
  const id = useId();
  const close = useCallback(() => setOpen(false), [setOpen]);
  const isPressInside = useRef(false);

  useOnChange(keyOfPage(options.current), close);
  useOnChange(isOpen, () => {
    if (!isOpen) options.onClosed?.();
  });

  return {
    id,
    close,
    openerProps: {
      ...buttonProps(id, isOpen, () => setOpen(true)),
      'aria-haspopup': 'dialog',
      ref: openerRef,
    },
    drawerProps: {
      id,
      'data-state': stateName(isOpen),
      onKeyDown: isOpen ? wrapTab : undefined,
      onPointerDown(event: PointerEvent) {
        isPressInside.current = event.target !== event.currentTarget;
      },
      onClick(event: MouseEvent) {
        // A drag that ends on the backdrop, as of a selection, also makes a click on the drawer.
        const isOnBackdrop = event.target === event.currentTarget && !isPressInside.current;
        isPressInside.current = false;
        if (isOnBackdrop || followsLink(event)) close();
      },
    },
  };
}
