'use client';

import { useRef, type FocusEvent, type MouseEvent } from 'react';
import type { ElementProps } from '../../render/types.js';
import { useBrowserLayoutEffect } from '../state/effects.js';
import { followsLink, listen, undoAll } from '../dom/events.js';
import { floats } from '../dom/layout.js';
import { hasLiftedPortal, liftPortal } from '../portals/liftPortal.js';
import { isPortalOf, PORTAL_OWNER_PROPS } from '../portals/ownPortals.js';
import { watchPage } from '../portals/watchPage.js';
import { idsOf, type OpenLevels } from './useOpenLevels.js';
import { whenPutAway } from './whenPutAway.js';

/** Inside a shadow root, `target` would be only its host. */
const originOf = (event: Event): Element => event.composedPath()[0] as Element;

/** Closes levels when the user turns elsewhere. Returns handlers for the root. */
export function useDismissal(levels: OpenLevels, isEnabled: boolean): ElementProps {
  const { value, setValue, rootRef, shown, close } = levels;
  /** What may explain the next loss of focus. */
  const lastInput = useRef<'press' | 'tab' | 'other'>('other');
  const isInside = (target: Node | null): boolean => rootRef.current?.contains(target) ?? false;
  /** Such as the popup of a widget in a panel. */
  const isInOwnPortal = (target: Element | null): boolean => isPortalOf(rootRef.current, target);

  function closeIfOutside(event: Event): void {
    const target = originOf(event);
    if (isInOwnPortal(target) || hasLiftedPortal()) return;
    // A control of the menu acts on its own click.
    const isOnOwnControl = isInside(target) && target.closest('a,button') !== null;
    const isInOpenItem = shown().some(({ item }) => item.contains(target));
    if (!isOnOwnControl && !isInOpenItem) setValue([]);
  }

  /** Closing a level that takes up room would move the page under the pointer, and the click would miss. */
  const mustAwaitClick = (): boolean => shown().some(({ level }) => !floats(level));

  function onPressAnywhere(event: PointerEvent): void {
    lastInput.current = 'press';
    if (!mustAwaitClick()) closeIfOutside(event);
  }

  function onClickAnywhere(event: Event): void {
    if (lastInput.current === 'press') closeIfOutside(event);
    lastInput.current = 'other';
  }

  /** Focus is outside a level that hover opened, and in Safari, where a click gives no focus. */
  function onKeyAnywhere(event: KeyboardEvent): void {
    lastInput.current = event.key === 'Tab' ? 'tab' : 'other';
    const target = originOf(event);
    if (event.key !== 'Escape' || isInside(target) || isInOwnPortal(target)) return;
    const innermost = shown().at(-1);
    if (!innermost) return;
    close(innermost.id);
    // Focus that is in use elsewhere stays there.
    if (target.localName === 'body') innermost.toggle.focus();
  }

  /** Tab has done its work. A later blur may come from a screen reader, which keeps its keys from the page. */
  function onFocusAnywhere(): void {
    if (lastInput.current === 'tab') lastInput.current = 'other';
  }

  useBrowserLayoutEffect(() => {
    const page = rootRef.current?.ownerDocument;
    if (!isEnabled || value.length === 0 || !page) return undefined;
    return undoAll([
      listen(page, 'pointerdown', onPressAnywhere),
      listen(page, 'click', onClickAnywhere),
      listen(page, 'keydown', onKeyAnywhere),
      listen(page, 'focusin', onFocusAnywhere),
      listen(window, 'pagehide', () => setValue([])),
      whenPutAway(shown, () => setValue([])),
    ]);
  });

  const isWatching = isEnabled && value.length > 0;
  useBrowserLayoutEffect(() => {
    const root = rootRef.current;
    if (!isWatching || !root) return undefined;
    return watchPage(root, (added) => added.filter((element) => isPortalOf(root, element)).map(liftPortal));
  }, [isWatching, rootRef]);

  function onClick(event: MouseEvent): void {
    lastInput.current = 'other';
    if (followsLink(event)) setValue([]);
  }

  function hasFocusMovedOn(destination: Element | null): boolean {
    // With nowhere to go, focus has left only by Tab; else the window lost it, or a blank spot was pressed.
    if (!destination) return lastInput.current === 'tab';
    const awaitsClick = lastInput.current === 'press' && (isInside(destination) || mustAwaitClick());
    return !awaitsClick;
  }

  function onBlur({ relatedTarget }: FocusEvent): void {
    if (!hasFocusMovedOn(relatedTarget) || isInOwnPortal(relatedTarget)) return;
    const open = shown();
    const staying = open.filter(({ item }) => item.contains(relatedTarget));
    if (staying.length < open.length) setValue(idsOf(staying));
  }

  return isEnabled ? { onClick, onBlur, ...PORTAL_OWNER_PROPS } : {};
}
