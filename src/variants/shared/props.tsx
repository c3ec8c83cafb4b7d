import type { CSSProperties } from 'react';
import { mergeProps, type DisclosureMenuOptions, type ElementProps, type MenuProps } from '../../headless.js';
import type { SlotProps } from './slots.js';

/** Styles, with the package's custom properties among them. */
export type MenuStyle =
  CSSProperties | (CSSProperties & { [property: `--${string}`]: string | number | undefined });

/** The props that every variant takes. `aria-*` and `data-*` attributes go to its `nav` too. */
export interface VariantProps extends MenuProps, SlotProps {
  /** Added to the `nav`. */
  className?: string;
  /** Added to the top-level list. */
  menuClass?: string;
  /** For the `nav`; a place for `--navwalker-*` properties. */
  style?: MenuStyle;
  /** The `nav`'s id. */
  id?: string;
  /** The direction, where it is not that of the page. */
  dir?: 'ltr' | 'rtl';
  'aria-label'?: string;
  'aria-labelledby'?: string;
}

export type OpenItemsProps = Pick<DisclosureMenuOptions, 'value' | 'defaultValue' | 'onValueChange'>;

export type DropdownProps = Pick<DisclosureMenuOptions, 'submenus' | 'openOn' | 'openDelay' | 'closeDelay'>;

export interface NavigationLabel {
  /** Names the `nav`. */
  navigation: string;
}

const NAV_ATTRIBUTES = new Set(['className', 'style', 'id', 'dir', 'lang']);

const isForNav = (name: string): boolean => NAV_ATTRIBUTES.has(name) || name.includes('-');

/** A variant's `own` props for its `nav`, with the caller's attributes. */
export function navProps(own: ElementProps, props: VariantProps): ElementProps {
  const attributes = Object.entries(props).filter(([name, value]) => isForNav(name) && Boolean(value));
  return mergeProps(own, Object.fromEntries(attributes));
}
