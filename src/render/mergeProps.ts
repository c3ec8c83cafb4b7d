import { clsx } from 'clsx/lite';
import type { Ref, RefCallback, SyntheticEvent } from 'react';

type Handler = (event: SyntheticEvent) => void;

function setRef(ref: Ref<unknown>, element: unknown): unknown {
  if (typeof ref === 'function') return ref(element);
  if (ref) ref.current = element;
  return undefined;
}

// Cached, because React detaches and attaches a ref whenever its identity changes.
const mergedRefs = new WeakMap<object, WeakMap<object, RefCallback<unknown>>>();

function mergeRefs(own: object, given: object): RefCallback<unknown> {
  const known = mergedRefs.get(own) ?? new WeakMap<object, RefCallback<unknown>>();
  let cleanups: unknown[] = [];
  const merged: RefCallback<unknown> =
    known.get(given) ??
    ((element) => {
      cleanups = [own, given].map((ref, index) => {
        const cleanup = cleanups[index];
        return !element && typeof cleanup === 'function' ? cleanup() : setRef(ref as Ref<unknown>, element);
      });
    });
  mergedRefs.set(own, known.set(given, merged));
  return merged;
}

function mergeValue(name: string, own: unknown, given: unknown): unknown {
  if (name === 'className') return clsx(own as string, given as string);
  if (name === 'rel') return [...new Set(`${own} ${given}`.match(/\S+/g))].join(' ');
  if (name === 'style') return { ...(own as object), ...(given as object) };
  if (name === 'ref') return given ? mergeRefs(own as object, given) : own;
  if (!/^on[A-Z]/.test(name)) return given;
  return (event: SyntheticEvent): void => {
    // A router that prevented the default further down the tree has not vetoed anything.
    const wasPrevented = event.defaultPrevented;
    (given as Handler | null)?.(event);
    if (wasPrevented || !event.defaultPrevented) (own as Handler)(event);
  };
}

/**
 * Adds `given` to `own`. Classes, `rel`, styles and refs are joined. The given handler runs first
 * and can veto the other with `preventDefault()`. Any other given value wins.
 */
export function mergeProps<Own extends object, Given extends object = Own>(
  own: Own,
  given?: Given,
): Own & Given {
  const merged = { ...own } as Record<string, unknown>;
  for (const name in given) {
    const value = given[name];
    if (value !== undefined) merged[name] = merged[name] ? mergeValue(name, merged[name], value) : value;
  }
  return merged as Own & Given;
}
