import type { ReactNode } from 'react';
import type { ToggleProps } from '../../hooks/shared/parentProps.js';
import { hasDestination } from '../../menu/item.js';
import type { ElementProps, ItemState, LinkProps } from '../../render/types.js';

/** What a variant adds to WordPress's props. It comes after the filters, so none can strip it. */
export interface Parts {
  item: ElementProps;
  link: LinkProps;
  toggle?: ToggleProps;
  /** Without it, the level is not rendered. */
  level?: ElementProps;
  /** For items that are not links. */
  renderLink?: (props: LinkProps) => ReactNode;
}

/** `level` is how deep the item is shown, which under "More" is one more than its depth. */
export type Skin = (state: ItemState, level: number) => Parts;

/** The classes that the shipped stylesheets know. */
export function defaultParts({ item, isCurrent, isCurrentAncestor }: ItemState): Parts {
  const link = {
    className: 'navwalker-link',
    'data-current': isCurrent ? 'page' : isCurrentAncestor ? 'ancestor' : undefined,
  };
  return {
    item: { className: 'navwalker-item' },
    link,
    toggle: hasDestination(item)
      ? { className: 'navwalker-toggle' }
      : { ...link, className: 'navwalker-link navwalker-toggle' },
    level: { className: 'navwalker-level' },
  };
}
