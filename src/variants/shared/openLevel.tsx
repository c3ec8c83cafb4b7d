import type { ReactNode } from 'react';
import { addProps } from '../../render/addProps.js';
import type { ItemState } from '../../render/types.js';
import type { MenuView } from '../../render/view.js';
import { renderEntry } from './entry.js';
import { defaultParts } from './skin.js';

/** An item's children and everything below them, with nothing to open. */
export function renderOpenLevel(view: MenuView, parent: ItemState, className: string): ReactNode {
  const children = parent.node.children.map((node, index, nodes) => {
    const state = view.state(node, !nodes[index + 1]);
    return renderEntry(
      view,
      state,
      defaultParts(state),
      node.children[0] && renderOpenLevel(view, state, 'navwalker-links'),
    );
  });
  return view.renderLevel({ ...addProps(view.levelProps(parent), { className }), children }, parent);
}
