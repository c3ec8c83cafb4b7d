'use client';

import { useSyncExternalStore } from 'react';

const subscribeToNothing = () => (): void => undefined;

/** False on the server and while hydrating. */
export const useIsHydrated = (): boolean =>
  useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );
