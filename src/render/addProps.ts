import type { ElementProps } from './types.js';

/**
 * The part of `mergeProps` that the variants need: classes and styles are joined, and the rest replaced.
 * It runs for every item, and `Object.assign` is much faster than spreading props of so many shapes.
 */
export function addProps<Props extends ElementProps>(
  props: Props,
  added: Props | ElementProps,
  last?: ElementProps,
): Props {
  const merged = Object.assign({}, props, added, last);
  if (props.className && added.className) merged.className = `${props.className} ${added.className}`;
  if (props.style && added.style) merged.style = { ...props.style, ...added.style };
  return merged;
}
