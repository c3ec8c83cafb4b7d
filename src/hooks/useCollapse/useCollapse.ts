'use client';

import type { Current } from '../../menu/types.js';
import { mergeProps } from '../../render/mergeProps.js';
import type { ElementProps } from '../../render/types.js';
import { buttonProps, levelProps } from '../shared/ariaProps.js';
import { useDismissal } from '../shared/disclosure/useDismissal.js';
import { useOpenLevels } from '../shared/disclosure/useOpenLevels.js';
import { usePlacement } from '../shared/disclosure/usePlacement.js';
import { useOnChange } from '../shared/effects.js';
import type { ToggleProps, WithRef } from '../shared/types.js';
import { useOpenState, type OpenProps, type OpenState } from '../shared/useOpenState.js';
import { keyOfPage } from '../shared/useView.js';

export interface CollapseOptions extends OpenProps {
  /** The page being shown. The panel closes when it changes. */
  current?: Current | null;
}

export interface Collapse extends OpenState {
  /** For the element around the button and the panel. */
  getRootProps: (props?: WithRef<ElementProps>) => WithRef<ElementProps>;
  getToggleProps: (props?: WithRef<ToggleProps>) => WithRef<ToggleProps>;
  getPanelProps: (props?: WithRef<ElementProps>) => WithRef<ElementProps>;
}

const PANEL = 'collapse';

/** A button and a panel in the page, such as a collapsed navbar. It closes in all the ways that a dropdown does. */
export function useCollapse(options: CollapseOptions = {}): Collapse {
  const { isOpen, setOpen } = useOpenState(options);
  const levels = useOpenLevels({
    value: isOpen ? [PANEL] : [],
    onChange: (value) => setOpen(value.includes(PANEL)),
    multiple: false,
    escapesFromAnywhere: true,
  });
  const dismissalProps = useDismissal(levels, true);
  usePlacement(levels, { isEnabled: true });
  useOnChange(keyOfPage(options.current), () => levels.setValue([]));

  const panelId = levels.idPrefix + PANEL;
  const rootProps = { ref: levels.rootRef, onKeyDown: levels.onKeyDown, ...dismissalProps };
  const toggleProps = buttonProps(panelId, isOpen, (event) => levels.onToggle(PANEL, event));
  return {
    isOpen,
    setOpen: (open) => levels.setValue(open ? [PANEL] : []),
    getRootProps: (props) => mergeProps<WithRef<ElementProps>>(rootProps, props),
    getToggleProps: (props) => mergeProps(toggleProps, props),
    getPanelProps: (props) => mergeProps(levelProps(panelId, isOpen), props),
  };
}
