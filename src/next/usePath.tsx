'use client';

import { usePathname } from 'next/navigation';
import { useId, useSyncExternalStore, type ReactNode } from 'react';

const IS_SERVER = typeof document === 'undefined';

/** In the static shell of a dynamic route, Next.js suspends. A `Suspense` around the menu would send it twice. */
function usePathnameIfKnown(): string | undefined {
  try {
    return usePathname() ?? undefined;
  } catch (error) {
    if (!IS_SERVER) throw error;
    return undefined;
  }
}

const subscribeToNothing = () => (): void => undefined;

interface Path {
  path: string | undefined;
  /** Tells the browser that the server did not know the path, so that hydration starts without it too. */
  note: ReactNode;
}

export function usePath(): Path {
  const id = useId();
  const path = usePathnameIfKnown();
  const isUnknown = useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => (IS_SERVER ? path === undefined : document.getElementById(id) !== null),
  );
  return isUnknown ? { path: undefined, note: <template id={id} /> } : { path, note: null };
}
