import * as library from 'react-navwalker';
import { routed, useBrowser } from './Browser';
import { BootstrapScope } from './BootstrapScope';

export const NavMenu = routed(library.NavMenu);
export const PageList = routed(library.PageList);
export const Breadcrumbs = routed(library.Breadcrumbs);
export const ResponsiveMenu = routed(library.ResponsiveMenu);
export const MegaMenu = routed(library.MegaMenu);
export const MobileMenu = routed(library.MobileMenu);
export const SplitMenu = routed(library.SplitMenu);
export const MultilingualMenu = routed(library.MultilingualMenu);
export const LanguageSwitcher = routed(library.LanguageSwitcher);

export function BootstrapMenu(props: library.BootstrapMenuProps) {
  return (
    <BootstrapScope>
      <library.BootstrapMenu {...props} current={useBrowser().current} />
    </BootstrapScope>
  );
}

export const VARIANTS = {
  ResponsiveMenu,
  MegaMenu,
  SplitMenu,
  BootstrapMenu,
  MobileMenu,
  MultilingualMenu,
  NavMenu,
};
