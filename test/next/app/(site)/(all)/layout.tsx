'use client';

import Link from 'next/link';
import { usePathname } from 'next/navigation';
import { BootstrapMenu, MegaMenu, MobileMenu, MultilingualMenu, SplitMenu } from 'react-navwalker';
import { ResponsiveMenu as Copy } from '../responsive/ResponsiveMenu';
import '../responsive/responsive.css';

export function Menus({ menu }) {
  const current = usePathname();
  return Object.entries({ BootstrapMenu, MegaMenu, MobileMenu, MultilingualMenu, SplitMenu, Copy }).map(
    ([name, Variant]) => (
      <Variant key={name} aria-label={name} menu={menu} current={current} linkComponent={Link} />
    ),
  );
}
