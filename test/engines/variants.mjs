export const BARS = ['BootstrapMenu', 'MegaMenu', 'SplitMenu', 'ResponsiveMenu', 'Parts'];
export const DRAWERS = [
  'MobileMenu',
  'MultilingualMenu',
  'ResponsiveDrilldown',
  'ResponsiveAccordion',
  'PartsDrawer',
];
export const VARIANTS = [...BARS, ...DRAWERS];

export const ABOUT = 'About Us submenu';

/** So that moving the mouse to a button does not open it first. */
export const BY_CLICK = { openOn: 'click' };
