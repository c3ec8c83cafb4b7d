import type { ReactNode } from 'react';
import type { MenuNode } from '../menu/menuIndex.js';
import type { MenuFilter } from './types.js';
import type { MenuView } from './view.js';

/** Calls `render`, or returns what an earlier call gave for the node. */
export type Reuse = (node: MenuNode, render: () => ReactNode) => ReactNode;

/** Every level, open and with no behaviour. Plain calls, since a component per item renders slower. */
export function renderStaticItems(view: MenuView, nodes: MenuNode[], reuse?: Reuse): ReactNode[] {
  return nodes.map((node, index) => {
    function render(): ReactNode {
      const state = view.state(node, !nodes[index + 1]);
      const content = view.content(view.renderLink(view.linkProps(state), state), state);
      const children = node.children[0] ? (
        <>
          {content}
          {view.renderLevel(
            { ...view.levelProps(state), children: renderStaticItems(view, node.children, reuse) },
            state,
          )}
        </>
      ) : (
        content
      );
      return view.renderItem({ ...view.itemProps(state), children }, state);
    }
    return reuse ? reuse(node, render) : render();
  });
}

export const surround = (before: ReactNode, after: ReactNode): MenuFilter['label'] =>
  before || after
    ? (inner) => (
        <>
          {before}
          {inner}
          {after}
        </>
      )
    : undefined;
