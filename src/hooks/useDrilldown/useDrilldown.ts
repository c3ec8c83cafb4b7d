'use client';

import type { MenuNode } from '../../menu/menuIndex.js';
import { mergeProps } from '../../render/mergeProps.js';
import type { ElementProps, MenuProps } from '../../render/types.js';
import { usePanels, type DrilldownStateProps } from './usePanels.js';
import { interactiveLink, nameToggle, type ToggleLabel, type ToggleProps } from '../shared/parentProps.js';
import { toMenuApi, type MenuApi, type PropGetter, type WithRef } from '../useMenu/useMenu.js';
import { useView } from '../shared/useView.js';

export interface DrilldownOptions extends MenuProps, DrilldownStateProps {
  labels?: Partial<ToggleLabel>;
}

export interface Drilldown extends MenuApi {
  value: string | null;
  setValue: (value: string | null) => void;
  /** For the element around all the panels. */
  getRootProps: (props?: WithRef<ElementProps>) => WithRef<ElementProps>;
  /** For a section's panel, or with `null` the first level's. Panels stand side by side, not nested. */
  getPanelProps: (node: MenuNode | null, props?: WithRef<ElementProps>) => WithRef<ElementProps>;
  /** For the `button` that leads into a section. */
  getToggleProps: PropGetter<ToggleProps>;
  getBackProps: (props?: WithRef<ToggleProps>) => WithRef<ToggleProps>;
}

/** Two levels, one shown at a time. Focus goes into a section, and back to the button that led there. */
export function useDrilldown(options: DrilldownOptions): Drilldown {
  const view = useView(options);
  const { value, setValue, rootProps, toggleProps, panelProps } = usePanels(view.nodes, options);
  const menu = toMenuApi(view, (node) =>
    node.depth ? undefined : node.children[0] && node.item.id === value,
  );
  return {
    ...menu,
    value,
    setValue,
    getRootProps: (props) => mergeProps<WithRef<ElementProps>>(rootProps, props),
    getLinkProps: (node, props) => interactiveLink(menu.getLinkProps(node, props)),
    getPanelProps: (node, props) => mergeProps(panelProps(node && node.item.id), props),
    getToggleProps: (node, props) =>
      mergeProps(
        nameToggle(toggleProps(node.item.id), node.item, menu.getLinkProps(node), options.labels?.submenu),
        props,
      ),
    getBackProps: (props) =>
      mergeProps<ToggleProps>({ type: 'button', onClick: () => setValue(null) }, props),
  };
}
