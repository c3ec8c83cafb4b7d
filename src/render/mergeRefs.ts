import type { Ref, RefCallback } from 'react';

type AnyRef = NonNullable<Ref<unknown>>;

/** Returns the undo, which in React 19 a callback ref may supply. */
function attach(ref: AnyRef, element: unknown): () => void {
  if (typeof ref !== 'function') {
    ref.current = element;
    return () => {
      ref.current = null;
    };
  }
  const cleanup = ref(element);
  return typeof cleanup === 'function' ? cleanup : () => void ref(null);
}

function joinRefs(refs: AnyRef[]): RefCallback<unknown> {
  let undos: (() => void)[] = [];
  return (element) => {
    if (element) undos = refs.map((ref) => attach(ref, element));
    else for (const undo of undos) undo();
  };
}

// Cached, because React detaches and attaches a ref whenever its identity changes.
const joined = new WeakMap<AnyRef, WeakMap<AnyRef, RefCallback<unknown>>>();

export function mergeRefs(own: AnyRef, given: AnyRef): RefCallback<unknown> {
  const withOwn = joined.get(own) ?? new WeakMap<AnyRef, RefCallback<unknown>>();
  const merged = withOwn.get(given) ?? joinRefs([own, given]);
  joined.set(own, withOwn);
  withOwn.set(given, merged);
  return merged;
}
