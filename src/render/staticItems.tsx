import type { ReactNode } from 'react';
import type { MenuNode } from '../menu/menuIndex.js';
import type { Reuse } from './reuse.js';
import type { MenuFilter } from './types.js';
import type { MenuView } from './view.js';

/** Every level, open and with no behaviour. Plain calls, since a component per item renders slower. */
export function renderStaticItems(view: MenuView, reuse?: Reuse): ReactNode[] {
  function renderItem(node: MenuNode, isLast: boolean): ReactNode {
    const state = view.state(node, isLast);
    let children = view.content(view.renderLink(view.linkProps(state), state), state);
    if (node.children.length > 0) {
      const levelProps = { ...view.levelProps(state), children: renderItems(node.children) };
      children = (
        <>
          {children}
          {view.renderLevel(levelProps, state)}
        </>
      );
    }
    return view.renderItem({ ...view.itemProps(state), children }, state);
  }

  function renderItems(nodes: MenuNode[]): ReactNode[] {
    return nodes.map((node, index) => {
      const isLast = index === nodes.length - 1;
      return reuse ? reuse(node, () => renderItem(node, isLast)) : renderItem(node, isLast);
    });
  }

  return renderItems(view.nodes);
}

/** A `label` or `content` filter that adds to both sides, if there is anything to add. */
export function surround(before: ReactNode, after: ReactNode): MenuFilter['label'] {
  if (!before && !after) return undefined;
  return (inner) => (
    <>
      {before}
      {inner}
      {after}
    </>
  );
}
