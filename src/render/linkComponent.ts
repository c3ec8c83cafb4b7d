/* eslint-disable @typescript-eslint/no-explicit-any -- each router has types of its own for its link's props */
import type { AnchorHTMLAttributes, ElementType } from 'react';

/** Any component, since a filter may give it the props that it needs, such as `to`. */
export type LinkComponent = ElementType;

type AnchorProps = Record<keyof AnchorHTMLAttributes<HTMLElement>, any>;

/** @deprecated Use `LinkProps`. */
export interface LinkGetsHref_WrapItToPassHrefAsTo extends AnchorProps {
  [name: `data-${string}`]: any;
}
