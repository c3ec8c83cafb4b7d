import { mergeProps } from '../render/mergeProps.js';
import type { ElementProps, ItemState, MenuFilter } from '../render/types.js';
import { withoutClasses } from './classList.js';
import { isWordPressClass } from './wordpressClass.js';

/** Swaps WordPress's classes for `{block}__item`, `{block}__link` and `{block}__sub-menu` with their modifiers. */
export function bem(block = 'menu'): MenuFilter {
  const element =
    (name: string, modifiers: (state: ItemState) => Record<string, unknown>) =>
    <Props extends ElementProps>(props: Props, state: ItemState): Props => {
      const base = `${block}__${name}`;
      const active = Object.entries(modifiers(state)).flatMap(([modifier, isOn]) =>
        isOn ? `${base}--${modifier}` : [],
      );
      const kept = withoutClasses(props, (given) => isWordPressClass(given, state.item.id));
      return mergeProps(kept, { className: [base, ...active].join(' ') });
    };
  return {
    itemProps: element('item', (state) => ({
      active: state.isCurrent,
      'active-parent': state.isCurrentParent,
      'active-ancestor': state.isCurrentAncestor,
      'has-children': state.node.children[0],
      open: state.isOpen,
    })),
    linkProps: element('link', (state) => ({ active: state.isCurrent })),
    levelProps: element('sub-menu', (state) => ({ [`depth-${state.depth + 1}`]: true, open: state.isOpen })),
  };
}
