'use client';

import { useMemo } from 'react';
import type { MenuNode } from '../../menu/menuIndex.js';
import { mergeProps } from '../../render/mergeProps.js';
import type { ElementProps, MenuProps } from '../../render/types.js';
import { currentPath } from './currentPath.js';
import { useDisclosure, type DisclosureOptions } from './useDisclosure.js';
import { useDropdowns } from './useDropdowns.js';
import { useHover, type HoverProps } from './useHover.js';
import { stateName } from '../shared/dom.js';
import { interactiveLink, nameToggle, type ToggleLabel, type ToggleProps } from '../shared/parentProps.js';
import { toMenuApi, type MenuApi, type PropGetter, type WithRef } from '../useMenu/useMenu.js';
import { useView } from '../shared/useView.js';

export interface DisclosureMenuOptions extends MenuProps, DisclosureOptions, HoverProps {
  /**
   * Dropdowns close on an outside press, a followed link, focus leaving or a new `current`.
   * An accordion stays open, and opens the path to the current page.
   * @default 'dropdown'
   */
  behavior?: 'dropdown' | 'accordion';
  labels?: Partial<ToggleLabel>;
}

export interface DisclosureMenu extends MenuApi {
  /** The ids of the open items. */
  value: string[];
  setValue: (value: string[]) => void;
  /** For the element around the whole menu. */
  getRootProps: (props?: WithRef<ElementProps>) => WithRef<ElementProps>;
  /** For a parent's `button`. Where the parent has no destination, it includes the label as `children`. */
  getToggleProps: PropGetter<ToggleProps>;
}

/**
 * A menu whose parents open and close, following the WAI-ARIA disclosure navigation pattern.
 * The variants call its parts, each only those it needs, to stay within their size budgets.
 */
export function useDisclosureMenu(options: DisclosureMenuOptions): DisclosureMenu {
  const { behavior, multiple } = options;
  const view = useView(options);
  const path = useMemo(
    () => (behavior === 'accordion' ? currentPath(view, view.nodes, multiple) : undefined),
    [view, behavior, multiple],
  );
  const { value, setValue, rootProps, toggleProps, levelProps } = useHover(
    useDropdowns(useDisclosure(options, path), !path),
    options,
  );
  const isOpen = (node: MenuNode): boolean | undefined => node.children[0] && value.includes(node.item.id);
  const menu = toMenuApi(view, isOpen);

  return {
    ...menu,
    value,
    setValue,
    getRootProps: (props) => mergeProps<WithRef<ElementProps>>(rootProps, props),
    getItemProps: (node, props) =>
      menu.getItemProps(
        node,
        node.children[0]
          ? { 'data-item': node.item.id, 'data-state': stateName(isOpen(node)), ...props }
          : props,
      ),
    getLinkProps: (node, props) => interactiveLink(menu.getLinkProps(node, props)),
    getToggleProps: (node, props) =>
      mergeProps(
        nameToggle(toggleProps(node.item.id), node.item, menu.getLinkProps(node), options.labels?.submenu),
        props,
      ),
    getLevelProps: (node, props) => menu.getLevelProps(node, mergeProps(levelProps(node.item.id), props)),
  };
}
