/* eslint-disable @typescript-eslint/no-explicit-any -- each router has types of its own for its link's props */
import type { AnchorHTMLAttributes, Component, FunctionComponent, JSX } from 'react';

type AnchorProps = Record<keyof AnchorHTMLAttributes<HTMLElement>, any>;

/** Its name is what TypeScript prints for a link that needs `to`, as React Router's does. */
export interface LinkGetsHref_WrapItToPassHrefAsTo extends AnchorProps {
  [name: `data-${string}`]: any;
}

/** React's `ElementType`, less the links that need `to`. Each `any` lets your own code render it with any props. */
export type LinkComponent =
  | keyof JSX.IntrinsicElements
  | (FunctionComponent<any> & FunctionComponent<LinkGetsHref_WrapItToPassHrefAsTo>)
  | (new (props: any) => Component<{ to?: never; [prop: string]: any }>);
