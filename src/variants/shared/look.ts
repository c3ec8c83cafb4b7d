// The classes that the shipped stylesheets know. They are added after the filters, so none can strip them.
import { hasDestination, type ElementProps, type ItemState } from '../../headless.js';

export const ITEM_LOOK: ElementProps = { className: 'navwalker-item' };

function relationToPage({ isCurrent, isCurrentAncestor }: ItemState): 'page' | 'ancestor' | undefined {
  if (isCurrent) return 'page';
  return isCurrentAncestor ? 'ancestor' : undefined;
}

export function linkLook(state: ItemState): ElementProps {
  return { className: 'navwalker-link', 'data-current': relationToPage(state) };
}

/** A button that stands in for a link looks like one. */
export function toggleLook(state: ItemState): ElementProps {
  if (hasDestination(state.item)) return { className: 'navwalker-toggle' };
  return { className: 'navwalker-link navwalker-toggle', 'data-current': relationToPage(state) };
}
