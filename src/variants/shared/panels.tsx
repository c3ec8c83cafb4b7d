'use client';

// What a top-level item opens: a full-width panel of columns, or a compact dropdown.
import { clsx } from 'clsx/lite';
import { createContext, useContext, type ReactNode } from 'react';
import { descriptions, useNavItem, type ItemState, type MenuFilter, type MenuNode } from '../../headless.js';
import type { SlotProps } from './props.js';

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

/** Brings the menu's props to its top-level items. */
export const PanelContext = createContext<PanelOptions & SlotProps>({});

const MOST_IN_A_DROPDOWN = 10;

function layoutByShape({ item, children }: MenuNode): MegaLayout {
  const columnsWithLinks = children.filter((child) => child.children.length > 0);
  const needsRoom = columnsWithLinks.length > 1 || children.length > MOST_IN_A_DROPDOWN;
  return needsRoom || item.classes.includes('has-mega-menu') ? 'full' : 'compact';
}

interface PanelPlan {
  layout: MegaLayout;
  className: string;
  /** The element with its featured content, if it has any. */
  featured: ReactNode;
}

/** The panel of the item that is being rendered. */
export function usePanel(): PanelPlan {
  const state = useNavItem();
  const { layout, renderFeatured, classes } = useContext(PanelContext);
  const className = clsx('navwalker-panel', classes?.panel);
  if (state.item.id === 'navwalker-more') return { layout: 'compact', className, featured: null };
  const content = renderFeatured?.(state);
  const given = typeof layout === 'function' ? layout(state) : layout;
  return {
    layout: given ?? (content ? 'full' : layoutByShape(state.node)),
    className,
    featured: Boolean(content) && (
      <div className={clsx('navwalker-featured', classes?.featured)}>{content}</div>
    ),
  };
}

export function withColumnDescriptions(filters: readonly MenuFilter[] = []): readonly MenuFilter[] {
  if (filters.some(({ name }) => name === 'descriptions')) return filters;
  return [...filters, descriptions({ depths: [1], position: 'after' })];
}
