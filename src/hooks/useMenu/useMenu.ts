import { useMemo, type ReactNode, type Ref } from 'react';
import type { MenuNode } from '../../menu/menuIndex.js';
import { mergeProps } from '../../render/mergeProps.js';
import type { ElementProps, ItemState, LinkProps, MenuProps } from '../../render/types.js';
import type { MenuView } from '../../render/view.js';
import { useView } from '../shared/useView.js';

/** Props with a ref that fits whichever element they are spread on. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type WithRef<Props> = Props & { ref?: Ref<any> };

export type PropGetter<Props> = (node: MenuNode, props?: WithRef<Props>) => WithRef<Props>;

export interface MenuApi {
  nodes: MenuNode[];
  /** The `fallback` node, to show where `nodes` is empty. A fallback `Menu` arrives in `nodes`. */
  fallback: ReactNode;
  getState: (node: MenuNode) => ItemState;
  getItemProps: PropGetter<ElementProps>;
  /** Includes the label as `children`. */
  getLinkProps: PropGetter<LinkProps>;
  /** For the list of the node's children. */
  getLevelProps: PropGetter<ElementProps>;
  /** An `li`, or what `renderItem` makes of the props. It has its key. */
  renderItem: (node: MenuNode, props: ElementProps) => ReactNode;
  /** An `a`, the router's link, or what `renderLink` makes of the props. */
  renderLink: (node: MenuNode, props: LinkProps) => ReactNode;
  /** A `ul`, or what `renderLevel` makes of the props. */
  renderLevel: (node: MenuNode, props: ElementProps) => ReactNode;
  /** Passes a rendered link through the `content` filters. */
  renderContent: (node: MenuNode, link: ReactNode) => ReactNode;
}

const lastNodes = new WeakMap<MenuNode[], Set<MenuNode | undefined>>();

function isLastIn(nodes: MenuNode[], node: MenuNode): boolean {
  if (!lastNodes.has(nodes)) {
    const levels = [nodes];
    for (const level of levels) for (const { children } of level) if (children[0]) levels.push(children);
    lastNodes.set(nodes, new Set(levels.map((level) => level.at(-1))));
  }
  return lastNodes.get(nodes)!.has(node);
}

export function toMenuApi(view: MenuView, isOpen?: (node: MenuNode) => boolean | undefined): MenuApi {
  const getState = (node: MenuNode): ItemState =>
    view.state(node, isLastIn(view.nodes, node), isOpen?.(node));
  return {
    nodes: view.nodes,
    fallback: view.fallback,
    getState,
    getItemProps: (node, props) => mergeProps(view.itemProps(getState(node)), props),
    getLinkProps: (node, props) => mergeProps(view.linkProps(getState(node)), props),
    getLevelProps: (node, props) => mergeProps(view.levelProps(getState(node)), props),
    renderItem: (node, props) => view.renderItem(props, getState(node)),
    renderLink: (node, props) => view.renderLink(props, getState(node)),
    renderLevel: (node, props) => view.renderLevel(props, getState(node)),
    renderContent: (node, link) => view.content(link, getState(node)),
  };
}

/** A menu's nodes, their current state and WordPress's props for them, for markup of your own. */
export function useMenu(options: MenuProps): MenuApi {
  const view = useView(options);
  return useMemo(() => toMenuApi(view), [view]);
}
