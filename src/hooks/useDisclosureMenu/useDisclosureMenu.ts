'use client';

import { useMemo } from 'react';
import type { MenuNode } from '../../menu/menuIndex.js';
import { mergeProps } from '../../render/mergeProps.js';
import type { ElementProps, MenuProps } from '../../render/types.js';
import { useDismissal } from '../shared/disclosure/useDismissal.js';
import { idsOf, useOpenLevels } from '../shared/disclosure/useOpenLevels.js';
import { usePlacement } from '../shared/disclosure/usePlacement.js';
import { useOnChange } from '../shared/effects.js';
import { idsOpenedWithoutScript, type Mechanism } from '../shared/scriptless.js';
import type { MenuBranch, ToggleLabel, WithRef } from '../shared/types.js';
import { useBranches } from '../shared/useBranches.js';
import { useControllable } from '../shared/useControllable.js';
import { useServerHtml } from '../shared/useServerHtml.js';
import { keyOfPage, useView } from '../shared/useView.js';
import { currentPath } from './currentPath.js';
import { useHoverIntent, type HoverProps } from './useHoverIntent.js';

export interface DisclosureMenuOptions extends MenuProps, HoverProps {
  /** The ids of the open items, to control them yourself. */
  value?: string[];
  /** The ids of the items that start open. */
  defaultValue?: string[];
  /** Called with the ids of the open items. */
  onValueChange?: (value: string[]) => void;
  /**
   * Dropdowns close on an outside press, a followed link, focus leaving or a new `current`.
   * An accordion stays open, and opens the path to the current page.
   * @default 'dropdown'
   */
  behavior?: 'dropdown' | 'accordion';
  /**
   * Whether opening a level leaves the others open.
   * @default false
   */
  multiple?: boolean;
  /**
   * Only top-level items open, as in a mega menu. Each shows the element that has its
   * `getPanelProps`, and the levels inside that are always shown.
   * @default false
   */
  panels?: boolean;
  /**
   * Shows the levels that your CSS positions absolutely in the browser's top layer, where no header
   * can clip or cover them. They stay where your CSS put them.
   * @default false
   */
  topLayer?: boolean;
  /**
   * Lets the buttons work in the server's HTML, before any script has run. Floating levels are
   * popovers there. Each of the others needs `renderLatch(node)` before it, and a rule of CSS.
   * @default false
   */
  scriptless?: boolean;
  /** The top-level nodes to show, if you have rearranged the menu's own, as under a "More". Keep the list memoised. */
  nodes?: MenuNode[];
  labels?: Partial<ToggleLabel>;
}

export interface DisclosureMenu extends MenuBranch {
  /** The ids of the open items. */
  value: string[];
  setValue: (value: string[]) => void;
  /** For the element around the whole menu. */
  getRootProps: (props?: WithRef<ElementProps>) => WithRef<ElementProps>;
}

/** A menu whose parents open and close, following the WAI-ARIA disclosure navigation pattern. */
export function useDisclosureMenu(options: DisclosureMenuOptions): DisclosureMenu {
  const {
    current,
    nodes,
    behavior,
    multiple = false,
    panels = false,
    topLayer = false,
    scriptless = false,
    labels,
  } = options;
  const isAccordion = behavior === 'accordion';
  const ownView = useView(options);
  const view = useMemo(() => (nodes ? { ...ownView, nodes } : ownView), [ownView, nodes]);
  const pathToPage = useMemo(
    () => (isAccordion ? currentPath(view, multiple) : []),
    [view, isAccordion, multiple],
  );

  const [value, onChange] = useControllable(options, pathToPage);
  const levels = useOpenLevels({ value, onChange, multiple, escapesFromAnywhere: !isAccordion && !multiple });
  const dismissalProps = useDismissal(levels, !isAccordion);
  usePlacement(levels, { isEnabled: !isAccordion, topLayer });
  const hover = useHoverIntent(levels, options);

  useOnChange(`${keyOfPage(current)} ${pathToPage.join()}`, () => {
    const staying = isAccordion && multiple ? value : [];
    levels.setValue([...new Set([...staying, ...pathToPage])]);
  });

  // A level that has left the page, as "More" does when there is room, must not come back open.
  useOnChange(nodes, () => {
    if (!isAccordion) levels.setValue(idsOf(levels.shown()));
  });

  const isServerHtml = useServerHtml({
    isEnabled: scriptless,
    onHydrated() {
      const opened = idsOpenedWithoutScript(levels.rootRef.current, levels.idPrefix);
      // All of them, even without `multiple`: to close one now would move the page under the visitor.
      levels.setValue([...value, ...opened]);
    },
  });
  const mechanismOf = useMemo(() => {
    if (!isServerHtml) return undefined;
    const floating = new Set(isAccordion ? [] : view.nodes);
    return (node: MenuNode): Mechanism => (floating.has(node) ? 'popover' : 'latch');
  }, [isServerHtml, isAccordion, view]);

  const getters = useBranches(
    {
      view,
      idPrefix: levels.idPrefix,
      hasPanels: panels,
      mechanismOf,
      submenuLabel: labels?.submenu,
      onToggle: hover.onToggle,
    },
    value,
  );
  const rootProps = {
    ref: levels.rootRef,
    onKeyDown: levels.onKeyDown,
    ...dismissalProps,
    ...hover.rootProps,
  };
  return {
    ...getters,
    value,
    setValue: levels.setValue,
    getRootProps: (props) => mergeProps<WithRef<ElementProps>>(rootProps, props),
  };
}
