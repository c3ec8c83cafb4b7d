'use client';

import { useRef } from 'react';
import { followsLink, listen } from '../shared/dom.js';
import { useBrowserLayoutEffect } from '../shared/effects.js';
import { keepInViewport } from '../shared/disclosure/keepInViewport.js';
import { idsOf, type Disclosure } from './useDisclosure.js';

/** Makes levels float: they stay inside the viewport, and close when the user turns elsewhere. */
export function useDropdowns(disclosure: Disclosure, isEnabled = true): Disclosure {
  const { value, setValue, shown, close, rootProps } = disclosure;
  /** The last key, or `true` during a press. */
  const lastInput = useRef<string | boolean>(false);
  const isInside = (target: EventTarget | null): boolean =>
    (rootProps.ref.current as Element).contains(target as Node);

  useBrowserLayoutEffect(() => {
    if (!isEnabled || !value[0] || !rootProps.ref.current) return undefined;
    const place = (): void => shown().forEach(keepInViewport);
    const page = (rootProps.ref.current as Element).ownerDocument;
    const undo = [
      listen(window, 'resize', place),
      listen(page, 'pointerdown', (event) => {
        lastInput.current = true;
        const target = event.composedPath()[0] as Element;
        // A control of the menu acts on its click. Closing a level now could move it from under the pointer.
        if (
          !(isInside(target) && target.closest('a,button')) &&
          !shown().some(({ item }) => item.contains(target))
        )
          setValue([]);
      }),
      listen(page, 'keydown', (event) => {
        lastInput.current = event.key;
        const target = event.composedPath()[0]!;
        if (event.key !== 'Escape' || isInside(target)) return;
        // Opened by hover, or in Safari, where a click gives no focus. Focus in use elsewhere stays there.
        const innermost = shown().pop();
        close(innermost);
        if (target === page.body) innermost?.toggle.focus();
      }),
    ];
    place();
    return () => undo.forEach((step) => step());
  });

  if (!isEnabled) return disclosure;
  return {
    ...disclosure,
    rootProps: {
      ...rootProps,
      onClick(event) {
        lastInput.current = false;
        if (followsLink(event)) setValue([]);
      },
      onBlur({ relatedTarget }) {
        // With nowhere to go, focus has left only by Tab; else the window lost it, or a blank spot was pressed.
        const isPress = lastInput.current === true && isInside(relatedTarget);
        const hasMoved = relatedTarget ? !isPress : lastInput.current === 'Tab';
        const staying = shown().filter(({ item }) => item.contains(relatedTarget));
        if (hasMoved && staying.length < shown().length) setValue(idsOf(staying));
      },
    },
  };
}
