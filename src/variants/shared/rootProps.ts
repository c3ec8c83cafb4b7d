import type { CSSProperties } from 'react';
import { addProps } from '../../render/addProps.js';
import type { ElementProps, MenuProps } from '../../render/types.js';

/** The props that every variant takes. `aria-*` and `data-*` attributes go to its `nav` too. */
export interface VariantProps extends MenuProps {
  /** Added to the `nav`. */
  className?: string;
  /** Added to the top-level list. */
  menuClass?: string;
  /** For the `nav`; a place for `--navwalker-*` properties. */
  style?: CSSProperties;
  /** The `nav`'s id. */
  id?: string;
  /** The direction, where it is not that of the page. */
  dir?: 'ltr' | 'rtl';
  'aria-label'?: string;
  'aria-labelledby'?: string;
}

export interface NavigationLabel {
  /** Names the `nav`. */
  navigation: string;
}

/** `own` with the caller's attributes for the `nav`. */
export function rootProps(own: ElementProps, props: VariantProps): ElementProps {
  const attributes = Object.entries(props).filter(
    ([name, value]) => value && /^(className|style|id|dir|lang)$|-/.test(name),
  );
  return addProps(own, Object.fromEntries(attributes));
}
