'use client';

import { useCallback, useEffect, useLayoutEffect, useRef } from 'react';

/** React 18 warns about `useLayoutEffect` on the server. */
export const useBrowserLayoutEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** A fixed function that calls the newest `callback`, so that an item need not re-render to stay right. */
export function useStableCallback<Args extends unknown[]>(
  callback: (...args: Args) => void,
): (...args: Args) => void {
  const latest = useRef(callback);
  useBrowserLayoutEffect(() => {
    latest.current = callback;
  });
  return useCallback((...args) => latest.current(...args), []);
}

/** Runs `effect` when `key` changes, and not on mount. */
export function useOnChange<Key>(key: Key, effect: (previous: Key) => void): void {
  const seen = useRef(key);
  useBrowserLayoutEffect(() => {
    const previous = seen.current;
    seen.current = key;
    if (previous !== key) effect(previous);
  });
}
