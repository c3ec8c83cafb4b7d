'use client';

import { useId, useRef, useSyncExternalStore, type RefObject } from 'react';
import type { MenuNode } from '../../menu/menuIndex.js';
import type { Current } from '../../menu/types.js';
import type { ElementProps } from '../../render/types.js';
import { consume, levelOf, moveFocus, stateName } from '../shared/dom.js';
import { useOnChange, useStableCallback } from '../shared/effects.js';
import { INERT } from '../shared/inert.js';
import { controlProps, type ToggleProps } from '../shared/parentProps.js';
import { useControllable, type Controllable } from '../shared/useControllable.js';

export interface DrilldownStateProps extends Controllable<string | null> {
  /** The id of the section shown, or `null` for the first level, to control it yourself. */
  value?: string | null;
  /** The id of the section shown at first. */
  defaultValue?: string | null;
  /** Called with the id of the section shown, or `null`. */
  onValueChange?: (value: string | null) => void;
}

/** Which panel is shown, with its ARIA, keys and focus. */
export interface Panels {
  value: string | null;
  setValue: (value: string | null) => void;
  rootProps: ElementProps & { ref: RefObject<never> };
  toggleProps: (id: string) => ToggleProps;
  panelProps: (id: string | null) => ElementProps;
}

const subscribeToNothing = () => (): void => undefined;

export function usePanels(
  nodes: MenuNode[],
  options: DrilldownStateProps & { current?: Current | null },
): Panels {
  const base = `${useId()}-`;
  const ref = useRef<HTMLElement>(null);
  const [wanted, setWanted] = useControllable<string | null>(options, null);
  // CSS cannot undo `inert`, so the server HTML has none: it must work without JavaScript.
  const isHydrated = useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );
  const setValue = useStableCallback(setWanted);
  // Another language's menu may not have the section.
  const value = nodes.some(({ item, children }) => item.id === wanted && children[0]) ? wanted : null;

  useOnChange(JSON.stringify(options.current), () => setWanted(null));
  useOnChange(value, (previous) => {
    const root = ref.current;
    const focused = root?.ownerDocument.activeElement;
    if (!root || (focused?.localName !== 'body' && !root.contains(focused!))) return;
    const toggle = [...root.querySelectorAll('button')].find(
      (button) => button.getAttribute('aria-controls') === base + (value ?? previous),
    );
    // Scrolling to a panel that is still sliding in would drag the other one along.
    (value ? levelOf(toggle)?.querySelector<HTMLElement>('a[href],button') : toggle)?.focus({
      preventScroll: true,
    });
  });

  return {
    value,
    setValue,
    rootProps: {
      ref: ref as RefObject<never>,
      onKeyDown(event) {
        if (event.key !== 'Escape' || !value) return moveFocus(event);
        consume(event);
        setValue(null);
      },
    },
    toggleProps: (id) => controlProps(base + id, id === value, () => setValue(id)),
    panelProps: (id) => ({
      id: base + (id ?? ''),
      'data-level': '',
      'data-state': stateName(id === value),
      ...(id !== value && { hidden: true, ...(isHydrated && INERT) }),
    }),
  };
}
