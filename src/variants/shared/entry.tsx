import type { ElementType, ReactNode } from 'react';
import { interactiveLink, nameToggle, type ToggleProps } from '../../hooks/parentProps.js';
import { hasDestination } from '../../menu/item.js';
import { addProps } from '../../render/addProps.js';
import type { ItemState } from '../../render/types.js';
import type { MenuView } from '../../render/view.js';
import type { Parts } from './skin.js';

/** One item as every variant lays it out: link, button, level. A parent with no destination is only the button. */
export function renderEntry(
  view: MenuView,
  state: ItemState,
  parts: Parts,
  level?: ReactNode,
  control?: ToggleProps,
  toggleLabel?: string,
  Toggle: ElementType = 'button',
): ReactNode {
  const link = view.linkProps(state);
  // One element keeps a label's parts together beside the arrow.
  const toggle = control && (
    <Toggle
      {...addProps(
        nameToggle(control, state.item, { ...link, children: <span>{link.children}</span> }, toggleLabel),
        parts.toggle,
      )}
    />
  );
  const isButton = toggle && !hasDestination(state.item);
  const renderLink = parts.renderLink ?? view.renderLink;
  const content = view.content(
    isButton ? toggle : renderLink(interactiveLink(addProps(link, parts.link)), state),
    state,
  );
  const children = (
    <>
      {content}
      {!isButton && toggle}
      {level}
    </>
  );
  const item = control
    ? { 'data-item': state.item.id, 'data-state': control['data-state'], ...parts.item }
    : parts.item;
  return view.renderItem({ ...addProps(view.itemProps(state), item), children }, state);
}
