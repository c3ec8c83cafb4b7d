import { clsx, type ClassValue } from 'clsx';
import type { ElementProps, ItemState, MenuFilter } from '../render/types.js';
import { withClasses } from './classList.js';

/** Classes for every depth; a list with one entry per depth, the last one repeating; or a function of the state. */
export type ClassRule = string | readonly string[] | ((state: ItemState) => ClassValue);

export interface ClassNamesOptions {
  item?: ClassRule;
  link?: ClassRule;
  /** For lists below the top level. The depth and the state are those of the parent item. */
  level?: ClassRule;
  /**
   * Drops WordPress's and the editor's classes from the parts that have a rule. A variant keeps its own.
   * @default false
   */
  replace?: boolean;
}

/** Puts your own classes, such as Tailwind's, on items, links and levels. */
export function classNames({ item, link, level, replace }: ClassNamesOptions): MenuFilter {
  const apply =
    (rule?: ClassRule) =>
    <Props extends ElementProps>(props: Props, state: ItemState): Props => {
      if (rule === undefined) return props;
      const classes =
        typeof rule === 'function'
          ? rule(state)
          : typeof rule === 'string'
            ? rule
            : (rule[state.depth] ?? rule.at(-1));
      return withClasses(props, clsx(!replace && props.className, classes));
    };
  return { itemProps: apply(item), linkProps: apply(link), levelProps: apply(level) };
}
