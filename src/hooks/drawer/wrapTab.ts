import type { KeyboardEvent } from 'react';
import { isFromInnerLayer } from '../dom/escape.js';
import { controlsIn } from '../dom/focus.js';

const TAB_STOPS = 'a[href],button,input,select,textarea,summary,iframe,[contenteditable],[tabindex]';

const isRadio = (element: Element): element is HTMLInputElement => element.matches('input[type=radio][name]');

const shareAGroup = (one: Element, other: Element): boolean =>
  isRadio(one) && isRadio(other) && one.name === other.name && one.form === other.form;

/** A group of radio buttons is one stop: the one that is checked, if any. */
function tabStopsIn(drawer: Element): HTMLElement[] {
  const controls = controlsIn(drawer, TAB_STOPS).filter((control) => !control.matches('[tabindex^="-"]'));
  const checked = controls.filter((control) => control.matches(':checked'));
  return controls.filter(
    (control) => checked.includes(control) || !checked.some((other) => shareAGroup(control, other)),
  );
}

/** A modal lets Tab leave for the browser's own controls. */
export function wrapTab(event: KeyboardEvent): void {
  if (event.key !== 'Tab' || event.defaultPrevented || isFromInnerLayer(event)) return;
  const stops = tabStopsIn(event.currentTarget);
  if (event.shiftKey) stops.reverse();
  const [focused, last] = [event.target as Element, stops.at(-1)];
  if (!last || (focused !== last && !shareAGroup(focused, last))) return;
  event.preventDefault();
  stops[0]?.focus();
}
