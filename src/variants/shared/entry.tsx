import { createElement, type ElementType, type ReactNode } from 'react';
import { interactiveLink, nameToggle, type ToggleProps } from '../../hooks/shared/parentProps.js';
import { hasDestination } from '../../menu/item.js';
import { addProps } from '../../render/addProps.js';
import type { ElementProps, ItemState } from '../../render/types.js';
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
  const toggle =
    control &&
    createElement(Toggle, addProps(nameToggle(control, state.item, link, toggleLabel), parts.toggle!));
  const isButton = toggle && !hasDestination(state.item);
  const renderLink = parts.renderLink ?? view.renderLink;
  const content = view.content(
    isButton ? toggle : renderLink(interactiveLink(addProps(link, parts.link)), state),
    state,
  );
  const inner: ElementProps = { children: content };
  if (toggle || level) {
    inner.children = (
      <>
        {content}
        {!isButton && toggle}
        {level}
      </>
    );
  }
  if (control) {
    inner['data-item'] = state.item.id;
    inner['data-state'] = control['data-state'];
  }
  return view.renderItem(addProps(view.itemProps(state), parts.item, inner), state);
}
