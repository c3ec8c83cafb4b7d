'use client';

import {
  useCallback,
  useId,
  useRef,
  useState,
  type DialogHTMLAttributes,
  type MouseEvent,
  type PointerEvent,
} from 'react';
import type { Current } from '../../menu/types.js';
import { mergeProps } from '../../render/mergeProps.js';
import type { ElementProps, ToggleProps } from '../../render/types.js';
import { buttonProps, stateName } from '../shared/ariaProps.js';
import { useBrowserLayoutEffect, useOnChange } from '../shared/effects.js';
import { followsLink } from '../shared/events.js';
import type { WithRef } from '../shared/types.js';
import { useOpenState, type OpenProps, type OpenState } from '../shared/useOpenState.js';
import { useServerHtml } from '../shared/useServerHtml.js';
import { keyOfPage } from '../shared/useView.js';
import { showModal, wrapTab } from './modal.js';
import {
  hasOpenedDialog,
  SCRIPTLESS_DIALOG_PROPS,
  scriptlessCloseProps,
  scriptlessOpenerProps,
} from './scriptlessDialog.js';

export type DialogProps = DialogHTMLAttributes<HTMLDialogElement> & ElementProps;

export interface DrawerOptions extends OpenProps {
  /** The page being shown. The drawer closes when it changes. */
  current?: Current | null;
  /** Called once it has closed, also where `open` closed it. */
  onClosed?: () => void;
}

export interface Drawer extends OpenState {
  /** For the `button` that opens it. */
  getOpenerProps: (props?: WithRef<ToggleProps>) => WithRef<ToggleProps>;
  /** For a `dialog`. Let one child fill it: a click on the `dialog` itself counts as one on its backdrop. */
  getDialogProps: (props?: WithRef<DialogProps>) => WithRef<DialogProps>;
  /** For a `button` that closes it, which takes focus as it opens. This function is stable. */
  getCloseProps: (props?: WithRef<ToggleProps>) => WithRef<ToggleProps>;
}

/** A modal drawer. It holds focus, locks the page's scroll, and closes on Escape, its backdrop or a link. */
export function useDrawer(options: DrawerOptions = {}): Drawer {
  const { isOpen, setOpen } = useOpenState(options);
  const close = useCallback(() => setOpen(false), [setOpen]);
  const id = useId();
  const openerRef = useRef<HTMLElement>(null);
  const isPressInside = useRef(false);
  // State, since the element may come later than this hook, with a menu that was still loading.
  const [dialog, setDialog] = useState<HTMLDialogElement | null>(null);

  const isServerHtml = useServerHtml({
    onHydrated() {
      if (openerRef.current && hasOpenedDialog(openerRef.current)) setOpen(true);
    },
  });

  useBrowserLayoutEffect(() => {
    if (!dialog || isServerHtml) return undefined;
    if (!isOpen) {
      // The visitor opened it before hydration, and `open` has refused.
      if (dialog.open) dialog.close();
      return undefined;
    }
    const opener = openerRef.current;
    const hide = showModal(dialog, close);
    return () => {
      hide();
      // Safari gave the button no focus to return to.
      opener?.focus({ preventScroll: true });
    };
  }, [isOpen, isServerHtml, dialog, close]);

  useOnChange(keyOfPage(options.current), close);
  useOnChange(isOpen, () => {
    if (!isOpen) options.onClosed?.();
  });

  const openerProps: WithRef<ToggleProps> = {
    ...buttonProps(id, isOpen, () => setOpen(true)),
    'aria-haspopup': 'dialog',
    ref: openerRef,
    ...(isServerHtml && scriptlessOpenerProps(id)),
  };
  const dialogProps: WithRef<DialogProps> = {
    id,
    ref: setDialog,
    ...(isServerHtml && SCRIPTLESS_DIALOG_PROPS),
    'data-state': stateName(isOpen),
    onKeyDown: wrapTab,
    onPointerDown(event: PointerEvent) {
      isPressInside.current = event.target !== event.currentTarget;
    },
    onClick(event: MouseEvent) {
      // A drag that ends on the backdrop, as of a selection, also makes a click on the dialog.
      const isOnBackdrop = event.target === event.currentTarget && !isPressInside.current;
      isPressInside.current = false;
      if (isOnBackdrop || followsLink(event)) close();
    },
    onCancel(event) {
      event.preventDefault();
      close();
    },
    onClose(event) {
      // The event comes late: by then the drawer may have opened again.
      if (!event.currentTarget.open) close();
    },
  };
  const getCloseProps = useCallback<Drawer['getCloseProps']>(
    (props) => {
      const own: ToggleProps = { type: 'button', 'data-close': '', onClick: close };
      return mergeProps(isServerHtml ? { ...own, ...scriptlessCloseProps(id) } : own, props);
    },
    [close, isServerHtml, id],
  );

  return {
    isOpen,
    setOpen,
    getOpenerProps: (props) => mergeProps(openerProps, props),
    getDialogProps: (props) => mergeProps(dialogProps, props),
    getCloseProps,
  };
}
