import { createElement, type ButtonHTMLAttributes, type MouseEvent } from 'react';
import { hasDestination } from '../../menu/item.js';
import type { MenuItem } from '../../menu/types.js';
import type { ElementProps, LinkProps } from '../../render/types.js';
import { stateName, vetoedClicks } from './dom.js';

export type ToggleProps = ButtonHTMLAttributes<HTMLElement> & ElementProps;

export interface ToggleLabel {
  /**
   * Names the button beside a parent's link. `{label}` stands for the link's text.
   * @default '{label} submenu'
   */
  submenu: string;
}

export const controlProps = (
  levelId: string,
  isOpen: boolean,
  onClick: ToggleProps['onClick'],
): ToggleProps => ({
  type: 'button',
  'aria-expanded': isOpen,
  'aria-controls': levelId,
  'data-state': stateName(isOpen),
  onClick,
});

/** The button beside a link gets a name. One that stands in for the link takes over its label and props. */
export function nameToggle(
  toggle: ToggleProps,
  item: MenuItem,
  link: LinkProps,
  template = '{label} submenu',
): ToggleProps {
  if (hasDestination(item))
    return Object.assign({ 'aria-label': template.replace('{label}', () => item.label) }, toggle);
  const { href, target, rel, ...shared } = link;
  return {
    ...(shared as ElementProps),
    ...toggle,
    // One element keeps a label's parts together beside the arrow.
    children: createElement('span', null, link.children),
    onClick(event) {
      link.onClick?.(event);
      if (!event.defaultPrevented) toggle.onClick!(event);
    },
  };
}

/** Lets a link's own `onClick` keep the menu open. Without one, a placeholder loses its `href`. */
export function interactiveLink<Props extends LinkProps>(props: Props): Props {
  const { onClick } = props;
  if (!onClick) return hasDestination(props) ? props : { ...props, href: undefined };
  return {
    ...props,
    onClick(event: MouseEvent<HTMLElement>) {
      const wasPrevented = event.defaultPrevented;
      onClick(event);
      if (event.defaultPrevented && !wasPrevented) vetoedClicks.add(event.nativeEvent);
    },
  };
}
