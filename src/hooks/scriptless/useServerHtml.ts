'use client';

import { useRef, useState, useSyncExternalStore } from 'react';
import { IS_PREACT } from '../getters/reactVersion.js';
import { useBrowserLayoutEffect, useStableCallback } from '../state/effects.js';

const subscribeToNothing = () => (): void => undefined;

/** For a first render: whether it is the server's, or hydrates that. Preact does not tell, so there each is taken to. */
export function useIsHydrating(isEnabled = true): boolean {
  return useSyncExternalStore(
    subscribeToNothing,
    () => IS_PREACT && isEnabled,
    () => isEnabled,
  );
}

/** Of a level's two buttons, hydration keeps the first. */
function survivorOf(element: HTMLElement): HTMLElement | null {
  const levelId = element.getAttribute('aria-controls');
  if (element.isConnected || !levelId) return element;
  return document.querySelector(`[aria-controls="${CSS.escape(levelId)}"]`);
}

interface ServerHtmlOptions {
  /** Whether the server's HTML differs at all. If not, there is no need to render again. */
  isEnabled?: boolean;
  /** Called while the server's HTML is still there, to read what the visitor has opened in it. */
  onHydrated?: () => void;
}

/** True on the server and while hydrating. The render that follows comes before any event, and keeps focus where it was. */
export function useServerHtml({ isEnabled = true, onHydrated }: ServerHtmlOptions): boolean {
  const isHydrating = useIsHydrating(isEnabled);
  const [isServerHtml, setIsServerHtml] = useState(isHydrating);
  const focused = useRef<Element | null>(null);

  const takeOver = useStableCallback(() => {
    focused.current = document.activeElement;
    onHydrated?.();
    setIsServerHtml(false);
  });

  useBrowserLayoutEffect(() => {
    if (isServerHtml) {
      takeOver();
      return;
    }
    const element = focused.current;
    focused.current = null;
    // After every hook has shown its part again: a popover that is taken over hides for an instant.
    if (element instanceof HTMLElement && element !== document.body)
      queueMicrotask(() => survivorOf(element)?.focus({ preventScroll: true }));
  }, [isServerHtml, takeOver]);

  return isServerHtml;
}
