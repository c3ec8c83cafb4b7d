import type { ReactNode } from 'react';
import type { MenuNode } from '../menu/menuIndex.js';
import type { MenuFilter } from './types.js';
import type { MenuView } from './view.js';

/** Every level, open and with no behaviour. Plain calls, since a component per item renders slower. */
export function renderStaticItems(view: MenuView, nodes: MenuNode[]): ReactNode[] {
  return nodes.map((node) => {
    const content = view.content(node, view.link(node, view.linkProps(node)));
    const children = node.children[0] ? (
      <>
        {content}
        {view.level(node, { ...view.levelProps(node), children: renderStaticItems(view, node.children) })}
      </>
    ) : (
      content
    );
    return view.item(node, { ...view.itemProps(node), children });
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
