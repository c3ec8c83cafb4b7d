import type { KeyboardEvent, MouseEvent } from 'react';

const LEVEL = '[data-level]';

export const stateName = (isOpen?: boolean): string => (isOpen ? 'open' : 'closed');

/** The element that a button's `aria-controls` names. */
export const levelOf = (toggle?: Element): HTMLElement | null | undefined =>
  (toggle?.getRootNode() as Document | undefined)?.getElementById(toggle!.getAttribute('aria-controls')!);

/** What can take focus inside `container`, in document order. */
export const controlsIn = (container?: Element | null, selector = 'a[href],button'): HTMLElement[] =>
  [...(container?.querySelectorAll<HTMLElement>(selector) ?? [])].filter(
    (control) => !control.closest('[hidden],[inert],:disabled') && control.checkVisibility?.() !== false,
  );

/** Arrows, Home and End move within a level. Down on an open button enters its level. */
export function moveFocus(event: KeyboardEvent): void {
  const { key } = event;
  const target = event.target as HTMLElement;
  if (
    event.defaultPrevented ||
    event.altKey ||
    event.ctrlKey ||
    event.metaKey ||
    !/^(Arrow|Home|End)/.test(key)
  )
    return;
  const level = target.closest(LEVEL);
  const controls = controlsIn(level ?? event.currentTarget).filter(
    (control) => control.closest(LEVEL) === level,
  );
  const index = controls.indexOf(target);
  // A search field in a slot keeps its keys.
  if (index < 0) return;
  const forward = getComputedStyle(target).direction === 'rtl' ? -1 : 1;
  const destinations: Record<string, HTMLElement | undefined> = {
    ArrowDown: controls[index + 1],
    ArrowUp: controls[index - 1],
    ArrowRight: controls[index + forward],
    ArrowLeft: controls[index - forward],
    Home: controls[0],
    End: controls.at(-1),
  };
  event.preventDefault();
  const [entered] = key === 'ArrowDown' ? controlsIn(levelOf(target)) : [];
  (entered ?? destinations[key])?.focus();
}

/** Clicks that a caller's own handler prevented. A router's `preventDefault()` is not among them. */
export const vetoedClicks = new WeakSet<Event>();

export const followsLink = (event: MouseEvent): boolean =>
  !!(event.target as Element).closest('a[href]') &&
  !(event.ctrlKey || event.metaKey || vetoedClicks.has(event.nativeEvent));

/** Keeps a handled Escape from also closing the drawer or navbar around the menu. */
export function consume(event: KeyboardEvent): void {
  event.preventDefault();
  event.stopPropagation();
}

/** Listens in the capture phase. Returns the undo. */
export function listen<Type extends keyof WindowEventMap>(
  target: EventTarget,
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
): () => void {
  target.addEventListener(type, listener as EventListener, true);
  return () => target.removeEventListener(type, listener as EventListener, true);
}
