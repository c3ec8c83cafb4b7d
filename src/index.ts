export * from './core.js';

export { Breadcrumbs, type BreadcrumbsProps } from './render/Breadcrumbs.js';
export { mergeProps } from './render/mergeProps.js';
export { NavMenu, type NavMenuProps } from './render/NavMenu.js';
export { PageList, type PageListProps } from './render/PageList.js';
export type { ElementProps, ItemState, LinkProps, MenuFilter, MenuProps } from './render/types.js';
export { Walker, type WalkerProps } from './render/Walker.js';

export { bem } from './filters/bem.js';
export { classNames } from './filters/classNames.js';
export { cleanMarkup } from './filters/cleanMarkup.js';
export { dataAttribute } from './filters/dataAttribute.js';
export { depthClasses } from './filters/depthClasses.js';
export { descriptions } from './filters/descriptions.js';
export { icons, type IconProps } from './filters/icons.js';
export { linkAttributes } from './filters/linkAttributes.js';
export { nofollow } from './filters/nofollow.js';

export {
  useDisclosureMenu,
  type DisclosureMenu,
  type DisclosureMenuOptions,
} from './hooks/useDisclosureMenu/useDisclosureMenu.js';
export { useDrilldown, type Drilldown, type DrilldownOptions } from './hooks/useDrilldown/useDrilldown.js';
export { useMenu, type MenuApi } from './hooks/useMenu/useMenu.js';
export { useOverflow, type Overflow, type OverflowOptions } from './hooks/useOverflow/useOverflow.js';
export {
  usePagedWalker,
  type PagedWalker,
  type PagedWalkerOptions,
} from './hooks/usePagedWalker/usePagedWalker.js';
export { useWalker } from './hooks/useWalker/useWalker.js';

export { BootstrapMenu, type BootstrapMenuProps } from './variants/bootstrap/BootstrapMenu.js';
export { MenuInspector, type MenuInspectorProps } from './variants/inspector/MenuInspector.js';
export { MegaMenu, type MegaMenuProps } from './variants/mega/MegaMenu.js';
export { MobileMenu, type MobileMenuProps } from './variants/mobile/MobileMenu.js';
export { LanguageSwitcher, type LanguageSwitcherProps } from './variants/multilingual/LanguageSwitcher.js';
export { MultilingualMenu, type MultilingualMenuProps } from './variants/multilingual/MultilingualMenu.js';
export { SplitMenu, type SplitMenuProps } from './variants/split/SplitMenu.js';
