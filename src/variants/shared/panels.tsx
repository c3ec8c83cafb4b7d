// What a top-level item opens: a full-width panel of columns, or a compact dropdown.
import { clsx } from 'clsx/lite';
import type { ReactNode } from 'react';
import { descriptions, type ItemState, type MenuFilter, type MenuNode } from '../../headless.js';

export type MegaLayout = 'full' | 'compact';

export interface PanelOptions {
  /**
   * A full-width panel or a compact dropdown. By default an item gets a panel for the class
   * `has-mega-menu`, featured content, two or more columns with links, or over ten children.
   */
  layout?: MegaLayout | ((state: ItemState) => MegaLayout | undefined);
  /** Returns what to show beside a top-level item's columns, if anything. */
  renderFeatured?: (state: ItemState) => ReactNode;
}

export interface PanelProps extends PanelOptions {
  panelClass?: string;
  featuredClass?: string;
}

const MOST_IN_A_DROPDOWN = 10;

function layoutByShape({ item, children }: MenuNode): MegaLayout {
  const columnsWithLinks = children.filter((child) => child.children.length > 0);
  const needsRoom = columnsWithLinks.length > 1 || children.length > MOST_IN_A_DROPDOWN;
  return needsRoom || item.classes.includes('has-mega-menu') ? 'full' : 'compact';
}

/** The layout of an item's panel, and the element with its featured content if it has any. */
export function planPanel(state: ItemState, props: PanelProps): { layout: MegaLayout; featured: ReactNode } {
  const content = props.renderFeatured?.(state);
  const given = typeof props.layout === 'function' ? props.layout(state) : props.layout;
  if (!content) return { layout: given ?? layoutByShape(state.node), featured: null };
  const featured = <div className={clsx('navwalker-featured', props.featuredClass)}>{content}</div>;
  return { layout: given ?? 'full', featured };
}

export function withColumnDescriptions(filters: readonly MenuFilter[] = []): readonly MenuFilter[] {
  if (filters.some(({ name }) => name === 'descriptions')) return filters;
  return [...filters, descriptions({ depths: [1], position: 'after' })];
}
