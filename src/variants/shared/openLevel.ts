import type { ReactNode } from 'react';
import type { MenuNode } from '../../menu/menuIndex.js';
import { addProps } from '../../render/addProps.js';
import type { ItemState } from '../../render/types.js';
import type { MenuView } from '../../render/view.js';
import { renderEntry } from './entry.js';
import { defaultParts } from './skin.js';

export const renderOpenLevel = (
  view: MenuView,
  parent: ItemState,
  className: string,
  children: ReactNode,
): ReactNode => view.renderLevel(addProps(view.levelProps(parent), { className, children }), parent);

/** A node's children and everything below them, with nothing to open. */
export const renderOpenItems = (view: MenuView, { children }: MenuNode): ReactNode[] =>
  children.map((node, index) => {
    const state = view.state(node, !children[index + 1]);
    const level =
      node.children[0] && renderOpenLevel(view, state, 'navwalker-links', renderOpenItems(view, node));
    return renderEntry(view, state, defaultParts(state), level);
  });
