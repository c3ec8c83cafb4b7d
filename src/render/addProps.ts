import { clsx } from 'clsx/lite';
import type { ElementProps } from './types.js';

/** The part of `mergeProps` that the variants need: classes and styles are joined, and the rest replaced. */
export const addProps = <Props extends ElementProps>(
  props: Props,
  added: Props | ElementProps = {},
): Props => ({
  ...props,
  ...added,
  className: clsx(props.className, added.className),
  style: props.style ? { ...props.style, ...added.style } : added.style,
});
