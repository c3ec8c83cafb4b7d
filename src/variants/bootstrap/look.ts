// Bootstrap's own classes only, so that its stylesheet is enough.
import { clsx } from 'clsx/lite';
import type { CSSProperties } from 'react';
import { hasDestination, type ElementProps, type ItemState, type MenuItem } from '../../headless.js';
import { textClassOf } from './editorClasses.js';

export type Align = 'start' | 'end' | ((item: MenuItem) => 'start' | 'end');

const isParent = ({ node }: ItemState): boolean => node.children.length > 0;
const isInBar = ({ depth }: ItemState): boolean => depth === 0;
const isActive = ({ isCurrent, isCurrentAncestor }: ItemState): boolean => isCurrent || isCurrentAncestor;

export function itemLook(state: ItemState, hasFlyouts?: boolean): ElementProps | undefined {
  if (!isParent(state)) return isInBar(state) ? { className: 'nav-item' } : undefined;
  if (isInBar(state)) return { className: 'nav-item dropdown d-flex flex-wrap' };
  return { className: clsx(hasFlyouts && 'dropend', 'd-flex flex-wrap') };
}

function linkClasses(state: ItemState): string {
  const { item } = state;
  let classes = 'nav-link';
  if (!isInBar(state)) {
    const textClass = textClassOf(item);
    classes = textClass ? `${textClass} text-body-secondary text-wrap` : 'dropdown-item text-wrap';
  }
  if (isActive(state)) classes += ' active';
  if (item.classes.includes('disabled')) classes += ' disabled';
  return classes;
}

export function linkLook(state: ItemState): ElementProps {
  // With a zero basis the link shares its line with the button, however long its label.
  return { className: isParent(state) ? `${linkClasses(state)} col pe-0` : linkClasses(state) };
}

function kindOfToggle(state: ItemState): string {
  if (!hasDestination(state.item)) {
    const layout = 'col d-flex align-items-center justify-content-between';
    return clsx(linkClasses(state), layout, isInBar(state) && 'pe-2');
  }
  if (isInBar(state)) return 'dropdown-toggle-split nav-link px-2';
  return clsx('dropdown-toggle-split dropdown-item w-auto px-3', isActive(state) && 'active');
}

export function toggleLook(state: ItemState): ElementProps {
  return { className: clsx(kindOfToggle(state), 'dropdown-toggle', state.isOpen && 'show') };
}

// Only for an open level, so that a closed menu's HTML has no `style`. bootstrap.css repeats them for that HTML.
const NESTED_STYLE: CSSProperties = { minWidth: 0 };
const DROPDOWN_STYLE: CSSProperties = {
  flexBasis: '100%',
  minWidth: 'var(--navwalker-dropdown-width,14rem)',
};

export function levelLook(
  state: ItemState,
  { align, hasFlyouts }: { align?: Align; hasFlyouts?: boolean },
): ElementProps {
  const { item, isOpen } = state;
  const dropdown = clsx('dropdown-menu', isOpen && 'show');
  if (!isInBar(state) && !hasFlyouts) {
    const className = `${dropdown} position-static w-100 border-0 py-0 ps-3`;
    return { className, style: isOpen ? NESTED_STYLE : undefined };
  }
  const edge = typeof align === 'function' ? align(item) : align;
  const isAtEnd = isInBar(state) && (edge === 'end' || item.classes.includes('dropdown-menu-end'));
  return {
    className: clsx(dropdown, isAtEnd && 'dropdown-menu-end'),
    style: isOpen ? DROPDOWN_STYLE : undefined,
    // Bootstrap's CSS positions a dropdown only when told that Popper will not.
    'data-bs-popper': 'static',
  };
}
