'use client';

import { useEffect, type RefObject } from 'react';

const KEYS_THAT_BOOTSTRAP_TAKES = new Set(['Escape', 'ArrowUp', 'ArrowDown']);

/**
 * Bootstrap's script takes Escape and the arrows in any `.dropdown-menu`, on the document and
 * before React, and throws for a dropdown that is not its own. So the class is off for just as
 * long as a key travels from the window to the document's root. Nothing is painted in between.
 */
export function useKeyShield(rootRef: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    let shielded: Element[] = [];

    function shield({ key }: KeyboardEvent): void {
      if (!KEYS_THAT_BOOTSTRAP_TAKES.has(key) || !rootRef.current) return;
      restore();
      shielded = [...rootRef.current.querySelectorAll('.dropdown-menu[data-state=open]')];
      for (const dropdown of shielded) dropdown.classList.remove('dropdown-menu');
      // In case another listener stops the event on its way.
      requestAnimationFrame(restore);
    }

    function restore(): void {
      for (const dropdown of shielded) dropdown.classList.add('dropdown-menu');
      shielded = [];
    }

    window.addEventListener('keydown', shield, true);
    document.documentElement.addEventListener('keydown', restore, true);
    return () => {
      window.removeEventListener('keydown', shield, true);
      document.documentElement.removeEventListener('keydown', restore, true);
    };
  }, [rootRef]);
}
