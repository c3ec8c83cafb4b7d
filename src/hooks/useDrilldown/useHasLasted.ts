'use client';

import { useEffect, useState } from 'react';

/** Whether `isOn` has been true for `milliseconds`, or was from the start. */
export function useHasLasted(isOn: boolean, milliseconds: number): boolean {
  const [hasLasted, setHasLasted] = useState(isOn);
  if (hasLasted && !isOn) setHasLasted(false);

  useEffect(() => {
    if (!isOn || milliseconds === 0) return undefined;
    const timer = setTimeout(() => setHasLasted(true), milliseconds);
    return () => clearTimeout(timer);
  }, [isOn, milliseconds]);

  return isOn && (hasLasted || milliseconds === 0);
}
