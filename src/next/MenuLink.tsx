'use client';

import Link from 'next/link';
import { forwardRef, useState, type ReactNode } from 'react';
import { mergeProps, type LinkProps } from '../headless.js';

/** Next.js's link prefetches as it comes into view, and a panel shows hundreds. This one waits for a sign of interest. */
export const MenuLink = forwardRef<HTMLAnchorElement, LinkProps>(function MenuLink(props, ref): ReactNode {
  const [isWanted, setIsWanted] = useState(false);
  const want = (): void => setIsWanted(true);
  const own = { ref, prefetch: isWanted ? null : false, onPointerEnter: want, onFocus: want };
  return <Link {...mergeProps(own, props)} />;
});
