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

const idOf = (item: unknown): unknown => (item as { id?: unknown } | null | undefined)?.id;

/** Renders any tree. As in WordPress, the element around the top level is yours to write. */
export function Walker<T>({ nodes, renderItem, renderLevel, getKey }: WalkerProps<T>): ReactNode {
  function renderNode(node: TreeNode<T>): ReactNode {
    const state = { node, item: node.item, depth: node.depth };
    if (node.children.length === 0) return renderItem({ children: undefined }, state);
    const levelProps = { children: renderNodes(node.children) };
    const level = renderLevel ? renderLevel(levelProps, state) : <ul {...levelProps} />;
    return renderItem({ children: level }, state);
  }

  function renderNodes(siblings: readonly TreeNode<T>[]): ReactNode {
    const usedIds = new Set<string>();
    return siblings.map((node, index) => {
      const id = String(getKey?.(node.item) ?? idOf(node.item));
      const key = usedIds.has(id) ? `${id}#${index}` : id;
      usedIds.add(id);
      return <Fragment key={key}>{renderNode(node)}</Fragment>;
    });
  }

  return renderNodes(nodes);
}
