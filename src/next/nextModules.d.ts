// The little that is used of Next.js, which is only an optional peer. The tests build against the real one.
declare module 'next/navigation' {
  export function usePathname(): string | null;
}

declare module 'next/link' {
  import type { AnchorHTMLAttributes, ComponentType } from 'react';

  const Link: ComponentType<AnchorHTMLAttributes<HTMLAnchorElement> & { prefetch?: boolean | null }>;
  export default Link;
}
