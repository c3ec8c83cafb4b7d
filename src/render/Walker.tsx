import { Fragment, type Key, type ReactNode } from 'react';
import type { TreeNode } from '../tree/types.js';

export interface WalkerState<T> {
  node: TreeNode<T>;
  item: T;
  depth: number;
}

export interface WalkerProps<T> {
  /** From `walk`, `pagedWalk` or their hooks. */
  nodes: readonly TreeNode<T>[];
  /** WordPress's `start_el` and `end_el`. `children` is the item's rendered level, if it has one. */
  renderItem: (props: { children?: ReactNode }, state: WalkerState<T>) => ReactNode;
  /**
   * WordPress's `start_lvl` and `end_lvl`, with the state of the parent item.
   * @default a `ul`
   */
  renderLevel?: (props: { children: ReactNode }, state: WalkerState<T>) => ReactNode;
  /**
   * Keeps an item's React state when the list changes.
   * @default the item's `id`, else its position
   */
  getKey?: (item: T) => Key;
}

/** Renders any tree. As in WordPress, the element around the top level is yours to write. */
export function Walker<T>({ nodes, renderItem, renderLevel, getKey }: WalkerProps<T>): ReactNode {
  function renderNodes(level: readonly TreeNode<T>[]): ReactNode {
    const keys = new Set<string>();
    return level.map((node, index) => {
      const state = { node, item: node.item, depth: node.depth };
      const id = String(getKey?.(node.item) ?? (node.item as { id?: unknown } | null)?.id);
      const key = keys.has(id) ? `${id}#${index}` : id;
      keys.add(id);
      let children: ReactNode;
      if (node.children[0]) {
        const props = { children: renderNodes(node.children) };
        children = renderLevel ? renderLevel(props, state) : <ul {...props} />;
      }
      return <Fragment key={key}>{renderItem({ children }, state)}</Fragment>;
    });
  }
  return renderNodes(nodes);
}
