import { clsx } from 'clsx/lite';
import type { ReactNode } from 'react';

/** A class for each part that is not an item. A variant uses those that it has. */
export interface PartClasses {
  /** The top-level list. */
  list?: string;
  leading?: string;
  trailing?: string;
  /** What a top-level item opens: a dropdown, a mega panel or a section. */
  panel?: string;
  featured?: string;
  /** The button that opens the drawer or the collapsed navbar. */
  opener?: string;
  /** The drawer, or the part of a navbar that collapses. */
  drawer?: string;
  header?: string;
  footer?: string;
  close?: string;
  back?: string;
  title?: string;
  cta?: string;
  languages?: string;
  brand?: string;
  actions?: string;
}

export interface SlotProps {
  /** The content of an extra first entry of the top-level list, such as a search box. */
  leading?: ReactNode;
  /** The content of an extra last entry, such as a cart. */
  trailing?: ReactNode;
  /** Added to the parts that are not items. For those, use the `classNames` filter. */
  classes?: PartClasses;
}

/** The entries of a top-level list: its `children`, between the caller's own first and last. */
export function Entries({ slots, children }: { slots: SlotProps; children: ReactNode }): ReactNode {
  const { leading, trailing, classes } = slots;
  return (
    <>
      {Boolean(leading) && <li className={clsx('navwalker-leading', classes?.leading)}>{leading}</li>}
      {children}
      {Boolean(trailing) && <li className={clsx('navwalker-trailing', classes?.trailing)}>{trailing}</li>}
    </>
  );
}
