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
import { consume, followsLink } from '../dom/events.js';
import { claimEscape } from '../dom/escape.js';
import { hasLiftedPortal } from '../portals/liftPortal.js';
import { PORTAL_OWNER_PROPS } from '../portals/ownPortals.js';
import type { WithRef } from '../getters/types.js';
import type { OpenProps, OpenState } from '../state/useOpenState.js';
import { keyOfPage } from '../getters/useView.js';
import { wrapTab } from './wrapTab.js';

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

/** A router may show the results on the same path, and then nothing else would close the drawer. */
const isSearch = (form: Element): boolean =>
  form.closest('search,[role=search]') !== null || form.querySelector('[type=search],[name=s]') !== null;

export const closeButtonProps = (close: () => void): ToggleProps => ({
  type: 'button',
  'data-close': '',
  onClick: close,
});

/** What opens and closes a drawer, whichever element it is. */
export function useDrawerControls(
  { isOpen, setOpen }: OpenState,
  openerRef: RefObject<HTMLElement | null>,
  options: DrawerOptions,
): DrawerControls {
  const id = useId();
  const close = useCallback(() => setOpen(false), [setOpen]);
  const isPressInside = useRef(false);

  // A page that has only now become known is no navigation.
  useOnChange(keyOfPage(options.current), (before) => before && close());
  useOnChange(isOpen, () => {
    if (!isOpen) options.onClosed?.();
  });

  function onKeyDown(event: KeyboardEvent): void {
    wrapTab(event);
    if (!claimEscape(event)) return;
    consume(event);
    close();
  }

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
      ...PORTAL_OWNER_PROPS,
      onKeyDown: isOpen ? onKeyDown : undefined,
      onSubmit({ target }) {
        if (isSearch(target)) close();
      },
      onPointerDown(event: PointerEvent) {
        // A press beside a widget's popup is meant to close only that.
        isPressInside.current = event.target !== event.currentTarget || hasLiftedPortal();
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
