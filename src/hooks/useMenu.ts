import { useMemo, type ReactNode, type Ref } from 'react';
import type { MenuNode } from '../menu/menuIndex.js';
import { mergeProps } from '../render/mergeProps.js';
import type { ElementProps, ItemState, LinkProps, MenuProps } from '../render/types.js';
import type { MenuView } from '../render/view.js';
import { useView } from './useView.js';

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

export function toMenuApi(view: MenuView, isOpen: (node: MenuNode) => boolean | undefined): MenuApi {
  return {
    nodes: view.nodes,
    fallback: view.fallback ?? null,
    getState: (node) => view.state(node, isOpen(node)),
    getItemProps: (node, props) => mergeProps(view.itemProps(node, isOpen(node)), props),
    getLinkProps: (node, props) => mergeProps(view.linkProps(node, isOpen(node)), props),
    getLevelProps: (node, props) => mergeProps(view.levelProps(node, isOpen(node)), props),
    renderItem: (node, props) => view.item(node, props, isOpen(node)),
    renderLink: (node, props) => view.link(node, props, isOpen(node)),
    renderLevel: (node, props) => view.level(node, props, isOpen(node)),
    renderContent: (node, link) => view.content(node, link, isOpen(node)),
  };
}

/** A menu's nodes, their current state and WordPress's props for them, for markup of your own. */
export function useMenu(options: MenuProps): MenuApi {
  const view = useView(options);
  return useMemo(() => toMenuApi(view, () => undefined), [view]);
}
