'use client';

import { useCallback, useRef, useState, type KeyboardEvent } from 'react';
import { mergeProps } from '../../render/mergeProps.js';
import type { ElementProps } from '../../render/types.js';
import {
  closeButtonProps,
  useDrawerControls,
  type DrawerButtons,
  type DrawerOptions,
} from '../drawer/useDrawerControls.js';
import { useBrowserLayoutEffect, useOnChange } from '../state/effects.js';
import { consume } from '../dom/events.js';
import { INERT } from '../getters/inert.js';
import { hasOpenedPopover, opensPopover, scriptlessButtonProps } from '../scriptless/scriptless.js';
import type { WithRef } from '../getters/types.js';
import { useOpenState } from '../state/useOpenState.js';
import { useServerHtml } from '../scriptless/useServerHtml.js';
import { blockPage, showOverPage } from './showAsModal.js';
import { useIsCollapsed } from './useIsCollapsed.js';
import { useIsLeaving } from './useIsLeaving.js';

export interface ResponsiveDrawer extends DrawerButtons {
  /** Whether it is open, or still on its way out. The element then has `data-shown`. */
  isShown: boolean;
  /** Whether CSS displays the opener. It is not known until hydration. */
  isCollapsed: boolean | undefined;
  /** For a `div`, which is a popover. Its `aria-label` is used only while it is a dialog. */
  getDrawerProps: (props?: WithRef<ElementProps>) => WithRef<ElementProps>;
}

const MODAL_PROPS: ElementProps = { role: 'dialog', 'aria-modal': true, tabIndex: -1 };

/**
 * A modal drawer whose content stands in the page on wide screens. Your CSS decides which:
 * it is a drawer for as long as its opener is displayed.
 */
export function useResponsiveDrawer(options: DrawerOptions = {}): ResponsiveDrawer {
  const { isOpen: isWanted, setOpen } = useOpenState(options);
  const openerRef = useRef<HTMLElement>(null);
  // State, since the element may come later than this hook, with a menu that was still loading.
  const [drawer, setDrawer] = useState<HTMLElement | null>(null);
  const isCollapsed = useIsCollapsed(openerRef, drawer);
  const isOpen = isWanted && isCollapsed;
  const isLeaving = useIsLeaving(drawer, isOpen) && isCollapsed;
  const isShown = isOpen || isLeaving;
  const { id, close, openerProps, drawerProps } = useDrawerControls({ isOpen, setOpen }, openerRef, options);

  const isServerHtml = useServerHtml({
    onHydrated() {
      if (openerRef.current && hasOpenedPopover(openerRef.current)) setOpen(true);
    },
  });

  useOnChange(isCollapsed, () => {
    if (!isCollapsed) close();
  });
  useBrowserLayoutEffect(() => (drawer && isShown ? showOverPage(drawer) : undefined), [drawer, isShown]);
  useBrowserLayoutEffect(() => (drawer && isOpen ? blockPage(drawer) : undefined), [drawer, isOpen]);
  useOnChange(isOpen, () => {
    if (!isOpen) openerRef.current?.focus({ preventScroll: true });
  });

  function closeOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    consume(event);
    close();
  }

  const ownProps: WithRef<ElementProps> = {
    ...(isOpen ? mergeProps(drawerProps, { ...MODAL_PROPS, onKeyDown: closeOnEscape }) : drawerProps),
    ...(isLeaving && INERT),
    ref: setDrawer,
    // Once hydrated, the hook decides when it closes.
    popover: isServerHtml ? 'auto' : 'manual',
    'data-shown': isShown ? '' : undefined,
  };
  const getCloseProps = useCallback<ResponsiveDrawer['getCloseProps']>(
    (props) => {
      const scriptless = isServerHtml && { ...opensPopover(id, 'hide'), autoFocus: true };
      return mergeProps({ ...closeButtonProps(close), ...scriptless }, props);
    },
    [close, isServerHtml, id],
  );

  return {
    isOpen,
    isShown,
    isCollapsed: isServerHtml ? undefined : isCollapsed,
    setOpen,
    getOpenerProps: (props) =>
      mergeProps({ ...openerProps, ...(isServerHtml && scriptlessButtonProps(id, 'popover')) }, props),
    getDrawerProps: (props) => mergeProps(ownProps, isOpen ? props : { ...props, 'aria-label': undefined }),
    getCloseProps,
  };
}
