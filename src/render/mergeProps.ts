import { clsx } from 'clsx/lite';
import type { Ref, SyntheticEvent } from 'react';
import { mergeRefs } from './mergeRefs.js';

type Handler = (event: SyntheticEvent) => void;

const HANDLER_NAME = /^on[A-Z]/;

/** Runs `handler`, and tells whether it called `preventDefault()`. A router that did so earlier has vetoed nothing. */
export function vetoes<Event extends SyntheticEvent>(handler: (event: Event) => void, event: Event): boolean {
  const wasPrevented = event.defaultPrevented;
  handler(event);
  return event.defaultPrevented && !wasPrevented;
}

function chainHandlers(own: Handler, given: Handler): Handler {
  return (event) => {
    if (!vetoes(given, event)) own(event);
  };
}

const joinWords = (own: string, given: string): string =>
  [...new Set(`${own} ${given}`.match(/\S+/g))].join(' ');

/** For the props that are joined, a given `null` or `false` adds nothing. */
function mergeValue(name: string, own: unknown, given: unknown): unknown {
  switch (name) {
    case 'className':
      return clsx(own as string, given as string);
    case 'rel':
      return given ? joinWords(own as string, given as string) : own;
    case 'style':
      return { ...(own as object), ...(given as object) };
    case 'ref':
      return given ? mergeRefs(own as NonNullable<Ref<unknown>>, given as NonNullable<Ref<unknown>>) : own;
    default:
      if (!HANDLER_NAME.test(name)) return given;
      return given ? chainHandlers(own as Handler, given as Handler) : own;
  }
}

/**
 * Adds `given` to `own`. Classes, `rel`, styles and refs are joined. The given handler runs first
 * and can veto the other with `preventDefault()`. Any other given value wins.
 */
export function mergeProps<Own extends object, Given extends object = Own>(
  own: Own,
  given?: Given,
): Own & Given {
  // It runs for every item, and `Object.assign` is faster than spreading props of so many shapes.
  const merged = Object.assign({}, own) as Record<string, unknown>;
  for (const name in given) {
    const value = given[name];
    if (value !== undefined) merged[name] = merged[name] ? mergeValue(name, merged[name], value) : value;
  }
  return merged as Own & Given;
}
