'use client';

import Link from 'next/link';
import { usePathname } from 'next/navigation';
import { BootstrapMenu, MegaMenu, MobileMenu, MultilingualMenu, SplitMenu } from 'react-navwalker';

export function Menus({ menu }) {
  const current = usePathname();
  return Object.entries({ BootstrapMenu, MegaMenu, MobileMenu, MultilingualMenu, SplitMenu }).map(
    ([name, Variant]) => (
      <Variant key={name} aria-label={name} menu={menu} current={current} linkComponent={Link} />
    ),
  );
}
