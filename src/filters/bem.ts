import type { ElementProps, ItemState, MenuFilter } from '../render/types.js';
import { withClasses, withoutClasses } from './classList.js';
import { isWordPressClass } from './wordpressClass.js';

/** `base`, and `{base}--{modifier}` for each modifier that is on. */
function elementClasses(base: string, modifiers: Record<string, boolean | undefined>): string[] {
  const active = Object.keys(modifiers).filter((modifier) => modifiers[modifier]);
  return [base, ...active.map((modifier) => `${base}--${modifier}`)];
}

function swapClasses<Props extends ElementProps>(
  props: Props,
  { item }: ItemState,
  classes: string[],
): Props {
  const kept = withoutClasses(props, (name) => isWordPressClass(name, item.id));
  return withClasses(props, kept.className, classes);
}

/** Swaps WordPress's classes for `{block}__item`, `{block}__link` and `{block}__sub-menu` with their modifiers. */
export function bem(block = 'menu'): MenuFilter {
  return {
    itemProps(props, state) {
      const modifiers = {
        active: state.isCurrent,
        'active-parent': state.isCurrentParent,
        'active-ancestor': state.isCurrentAncestor,
        'has-children': state.node.children.length > 0,
        open: state.isOpen,
      };
      return swapClasses(props, state, elementClasses(`${block}__item`, modifiers));
    },
    linkProps(props, state) {
      return swapClasses(props, state, elementClasses(`${block}__link`, { active: state.isCurrent }));
    },
    levelProps(props, state) {
      const modifiers = { [`depth-${state.depth + 1}`]: true, open: state.isOpen };
      return swapClasses(props, state, elementClasses(`${block}__sub-menu`, modifiers));
    },
  };
}
