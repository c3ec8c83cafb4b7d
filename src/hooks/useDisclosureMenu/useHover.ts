'use client';

import { useEffect, useRef, type PointerEvent } from 'react';
import { listen } from '../shared/dom.js';
import { useStableCallback } from '../shared/effects.js';
import { idsOf, type Disclosure } from './useDisclosure.js';

export interface HoverProps {
  /**
   * With `'hover'`, clicks, touch and keys work too.
   * @default 'click'
   */
  openOn?: 'click' | 'hover';
  /**
   * Milliseconds that the pointer rests on an item before it opens.
   * @default 120
   */
  openDelay?: number;
  /**
   * Milliseconds that a level stays open after the pointer has left.
   * @default 300
   */
  closeDelay?: number;
}

/** For this long after hover opened a level, a click on its button was meant to open it too. */
const CLICK_AFTER_HOVER_MS = 500;

/** Whether a pointer outside `box` would enter it if it kept its course. */
function isHeadingFor(box: DOMRect, x: number, y: number, dx: number, dy: number): boolean {
  const across = [(box.left - x) / dx, (box.right - x) / dx];
  const down = [(box.top - y) / dy, (box.bottom - y) / dy];
  const enters = Math.max(Math.min(...across), Math.min(...down));
  return enters > 0 && enters <= Math.min(Math.max(...across), Math.max(...down));
}

/** The ids of the parents that `element` lies in, outermost first. */
function pathAt(element?: Element | null): string[] {
  const item = element?.closest<HTMLElement>('[data-item]');
  return item ? [...pathAt(item.parentElement), item.dataset.item!] : [];
}

/** Opens the item on which a mouse settles. Touch and pen never count. */
export function useHover(
  disclosure: Disclosure,
  { openOn, openDelay = 120, closeDelay = 300 }: HoverProps,
): Disclosure {
  const { value, setValue, shown, rootProps, toggleProps } = disclosure;
  const pointer = useRef({ path: [] as string[], timer: 0, x: 0, y: 0, openedAt: -Infinity });

  const settle = useStableCallback(() => {
    const { path } = pointer.current;
    pointer.current.timer = 0;
    if (path.some((id) => !value.includes(id))) pointer.current.openedAt = performance.now();
    // The pointer leaving does not close a level that the keyboard is using.
    setValue(path[0] ? path : idsOf(shown().filter(({ level }) => level.matches(':focus-within'))));
  });
  const wait = useStableCallback((delay?: number) => {
    clearTimeout(pointer.current.timer);
    pointer.current.timer = delay === undefined ? 0 : window.setTimeout(settle, delay);
  });
  useEffect(() => wait, [wait]);

  const onMove = useStableCallback(({ clientX, clientY }: MouseEvent) => {
    const { x, y, timer } = pointer.current;
    Object.assign(pointer.current, { x: clientX, y: clientY });
    // On a diagonal to the open panel the pointer crosses other items without meaning them.
    if (
      timer &&
      shown().some(({ level }) =>
        isHeadingFor(level.getBoundingClientRect(), clientX, clientY, clientX - x, clientY - y),
      )
    ) {
      wait(closeDelay);
    }
  });
  useEffect(() => (openOn === 'hover' ? listen(window, 'pointermove', onMove) : undefined), [openOn, onMove]);

  function moveTo(event: PointerEvent, path: string[]): void {
    if (event.pointerType !== 'mouse' || `${path}` === `${pointer.current.path}`) return;
    pointer.current.path = path;
    wait(path.some((id) => !value.includes(id)) ? openDelay : closeDelay);
  }

  // The same handlers whatever `openOn` is, so that an item need not re-render when it changes.
  const withGuard: Disclosure['toggleProps'] = (id) => ({
    ...toggleProps(id),
    onClick(event) {
      const { path, openedAt } = pointer.current;
      pointer.current.openedAt = -Infinity;
      wait();
      const followsHover =
        event.detail && path.includes(id) && performance.now() - openedAt < CLICK_AFTER_HOVER_MS;
      if (!followsHover || !value.includes(id)) toggleProps(id).onClick!(event);
    },
  });
  const handlers = openOn === 'hover' && {
    onPointerOver: (event: PointerEvent) => moveTo(event, pathAt(event.target as Element)),
    onPointerLeave: (event: PointerEvent) => moveTo(event, []),
  };
  return { ...disclosure, rootProps: { ...rootProps, ...handlers }, toggleProps: withGuard };
}
