'use client';

import { memo, type ReactNode } from 'react';
import type { ItemState } from '../hooks.js';
import { ItemContext, type Place } from './contexts.js';
import { isMore } from './useRow.js';

function stateOf({ nav, node, settings, isInPanel }: Place): ItemState {
  let state = nav.getState(node);
  if (isInPanel && !settings.hasSubmenusInPanels && state.isOpen !== undefined)
    state = { ...state, isOpen: undefined };
  if (settings.isInDrawer) state = { ...state, isInDrawer: true };
  if (!isMore(node)) return state;
  const holdsCurrent = node.children
    .map(nav.getState)
    .some((child) => child.isCurrent || child.isCurrentAncestor);
  // With nothing under it, it still needs its button, to be measured.
  return { ...state, isOpen: state.isOpen ?? false, isCurrentAncestor: holdsCurrent };
}

/** One item, with all below it. It renders again only when something in it has changed. */
export const Branch = memo(function Branch(place: Place): ReactNode {
  const { item: Item } = place;
  return (
    <ItemContext.Provider value={{ place, state: stateOf(place) }}>
      <Item />
    </ItemContext.Provider>
  );
});
