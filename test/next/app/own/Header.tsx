'use client';

import Link from 'next/link';
import { usePathname } from 'next/navigation';
import { ResponsiveMenu } from 'react-navwalker';
import 'react-navwalker/responsive.css';

export function Header({ menu }) {
  return (
    <ResponsiveMenu
      menu={menu}
      current={usePathname()}
      linkComponent={Link}
      brand={<Link href="/">Harbour</Link>}
    />
  );
}
