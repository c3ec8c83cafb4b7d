'use client';

import { useId, useRef, type KeyboardEvent, type MouseEvent, type RefObject } from 'react';
import type { Current } from '../../menu/types.js';
import type { ElementProps } from '../../render/types.js';
import { consume, levelOf, moveFocus, stateName } from '../shared/dom.js';
import { useOnChange, useStableCallback } from '../shared/effects.js';
import { controlProps, type ToggleProps } from '../shared/parentProps.js';
import { useControllable, type Controllable } from '../shared/useControllable.js';

export interface OpenStateProps extends Controllable<string[]> {
  /** The ids of the open items, to control them yourself. */
  value?: string[];
  /** The ids of the items that start open. */
  defaultValue?: string[];
  /** Called with the ids of the open items. */
  onValueChange?: (value: string[]) => void;
}

export interface DisclosureOptions extends OpenStateProps {
  current?: Current | null;
  /**
   * Whether opening a level leaves the others open.
   * @default false
   */
  multiple?: boolean;
}

export interface OpenLevel {
  id: string;
  toggle: HTMLElement;
  level: HTMLElement;
  /** The element around both. */
  item: Element;
}

/** Open state, its ARIA and its keys. How levels nest is read from the page. */
export interface Disclosure {
  value: string[];
  setValue: (value: string[]) => void;
  /** The open levels that can be seen, in document order. */
  shown: () => OpenLevel[];
  /** Closes a level and those inside it. */
  close: (level?: OpenLevel) => void;
  rootProps: ElementProps & { ref: RefObject<never> };
  toggleProps: (id: string) => ToggleProps;
  levelProps: (id: string) => ElementProps;
}

export const idsOf = (levels: OpenLevel[]): string[] => levels.map(({ id }) => id);

/** An accordion gives `currentPath`, which is then open at first and after each navigation. */
export function useDisclosure(options: DisclosureOptions, currentPath?: string[]): Disclosure {
  const { multiple } = options;
  const base = `${useId()}-`;
  const ref = useRef<HTMLElement>(null);
  const [value, store] = useControllable(options, currentPath ?? []);

  const shown = (): OpenLevel[] =>
    [
      ...(ref.current?.querySelectorAll<HTMLElement>(`[aria-controls^="${base}"][aria-expanded=true]`) ?? []),
    ].flatMap((toggle) => {
      const level = levelOf(toggle);
      const item = toggle.closest('[data-item]') ?? toggle.parentElement!;
      return level && !toggle.closest('[hidden]')
        ? { id: level.id.slice(base.length), toggle, level, item }
        : [];
    });

  function setValue(next: string[]): void {
    if (`${next}` === `${value}`) return;
    // Focus inside a level that closes would fall back to the top of the page.
    shown()
      .find(({ id, level }) => !next.includes(id) && level.matches(':focus-within'))
      ?.toggle.focus({ preventScroll: true });
    store(next);
  }

  const close = (closing?: OpenLevel): void =>
    setValue(idsOf(shown().filter(({ level }) => !closing?.level.contains(level))));

  const toggle = useStableCallback((id: string, { target }: MouseEvent) => {
    if (value.includes(id)) close(shown().find((open) => open.id === id));
    else setValue([...idsOf(shown().filter(({ level }) => multiple || level.contains(target as Node))), id]);
  });

  useOnChange(JSON.stringify([options.current, currentPath]), () =>
    setValue(currentPath ? [...new Set([...(multiple ? value : []), ...currentPath])] : []),
  );

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return moveFocus(event);
    const innermost = shown()
      .filter(({ item }) => !(currentPath || multiple) || item.contains(event.target as Node))
      .pop();
    if (!innermost) return;
    consume(event);
    close(innermost);
    innermost.toggle.focus();
  }

  return {
    value,
    setValue,
    shown,
    close,
    rootProps: { ref: ref as RefObject<never>, onKeyDown },
    toggleProps: (id) => controlProps(base + id, value.includes(id), (event) => toggle(id, event)),
    levelProps: (id) => ({
      id: base + id,
      hidden: !value.includes(id),
      'data-level': '',
      'data-state': stateName(value.includes(id)),
    }),
  };
}
