'use client';

import type { Disclosure } from '../../hooks/useDisclosureMenu/useDisclosure.js';
import { listen } from '../../hooks/shared/dom.js';
import { useBrowserLayoutEffect } from '../../hooks/shared/effects.js';

/**
 * Bootstrap's script takes Escape and the arrows in any `.dropdown-menu`, on the document and
 * before React, and throws for a dropdown that is not its own. So the class is off for just as
 * long as a key travels from the window to the document's root. Nothing is painted in between.
 */
export function useKeyShield({ value, shown }: Disclosure): void {
  useBrowserLayoutEffect(() => {
    if (!value[0]) return undefined;
    const setClass = (isOn: boolean): void =>
      shown().forEach(({ level }) => level.classList.toggle('dropdown-menu', isOn));
    const restore = (): void => setClass(true);
    const undo = [
      listen(window, 'keydown', ({ key }) => {
        if (!/^(Escape|Arrow)/.test(key)) return;
        setClass(false);
        // In case another listener stops the event on its way.
        requestAnimationFrame(restore);
      }),
      listen(document.documentElement, 'keydown', restore),
    ];
    return () => undo.forEach((step) => step());
  });
}
