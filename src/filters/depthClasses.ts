import { mergeProps } from '../render/mergeProps.js';
import type { ItemState, MenuFilter } from '../render/types.js';

function classesFor(prefix: string, depth: number, { node, isLast }: ItemState): { className: string } {
  const position = node.index + 1;
  const suffixes = [`depth-${depth}`, position % 2 === 1 ? 'odd' : 'even', `position-${position}`];
  if (position === 1) suffixes.push('first');
  if (isLast) suffixes.push('last');
  return { className: suffixes.map((suffix) => `${prefix}-${suffix}`).join(' ') };
}

/**
 * Adds `-depth-{n}`, `-odd` or `-even`, `-position-{n}`, `-first` and `-last` to `menu-item`,
 * `menu-link` and `sub-menu`. A level has the depth of its items and the position of its parent.
 */
export function depthClasses(): MenuFilter {
  return {
    itemProps: (props, state) => mergeProps(props, classesFor('menu-item', state.depth, state)),
    linkProps: (props, state) => mergeProps(props, classesFor('menu-link', state.depth, state)),
    levelProps: (props, state) => mergeProps(props, classesFor('sub-menu', state.depth + 1, state)),
  };
}
