import type { ReactNode } from 'react';
import type { ItemState, MenuFilter } from '../render/types.js';

export interface DescriptionsOptions {
  /**
   * Inside the link, where it becomes part of the link's name, or after it.
   * @default 'inside'
   */
  position?: 'inside' | 'after';
  /** The depths that show descriptions, 0 being the top level. By default all. */
  depths?: readonly number[];
  /** @default 'menu-item-description' */
  className?: string;
}

/** Shows the descriptions that editors gave the items. */
export function descriptions(options: DescriptionsOptions = {}): MenuFilter {
  const { position, depths, className = 'menu-item-description' } = options;

  function addDescription(before: ReactNode, { item, depth }: ItemState): ReactNode {
    const isShown = depths?.includes(depth) ?? true;
    if (!item.description || !isShown) return before;
    return (
      <>
        {before} <span className={className}>{item.description}</span>
      </>
    );
  }

  const name = 'descriptions';
  return position === 'after' ? { name, content: addDescription } : { name, label: addDescription };
}
