export * from './headless.js';

export { BootstrapMenu, type BootstrapMenuProps } from './variants/bootstrap/BootstrapMenu.js';
export { MenuInspector, type MenuInspectorProps } from './variants/inspector/MenuInspector.js';
export { MegaMenu, type MegaMenuProps } from './variants/mega/MegaMenu.js';
export { MobileMenu, type MobileMenuProps } from './variants/mobile/MobileMenu.js';
export { LanguageSwitcher, type LanguageSwitcherProps } from './variants/multilingual/LanguageSwitcher.js';
export { MultilingualMenu, type MultilingualMenuProps } from './variants/multilingual/MultilingualMenu.js';
export { ResponsiveMenu, type ResponsiveMenuProps } from './variants/responsive/ResponsiveMenu.js';
export { SplitMenu, type SplitMenuProps } from './variants/split/SplitMenu.js';
