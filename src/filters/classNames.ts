import type { ClassValue } from 'clsx';
import type { ElementProps, ItemState, MenuFilter } from '../render/types.js';
import { withClasses } from './classList.js';

/** Classes for every depth; a list with one entry per depth, the last one repeating; or a function of the state. */
export type ClassRule = string | readonly string[] | ((state: ItemState) => ClassValue);

export interface ClassNamesOptions {
  item?: ClassRule;
  link?: ClassRule;
  /** For a parent's button. */
  toggle?: ClassRule;
  /** For lists below the top level. The depth and the state are those of the parent item. */
  level?: ClassRule;
  /**
   * Drops WordPress's and the editor's classes from the parts that have a rule. A variant keeps its own.
   * @default false
   */
  replace?: boolean;
}

function classesByRule(rule: ClassRule, state: ItemState): ClassValue {
  if (typeof rule === 'function') return rule(state);
  if (typeof rule === 'string') return rule;
  return rule[state.depth] ?? rule.at(-1);
}

/** Puts your own classes, such as Tailwind's, on items, links, buttons and levels. */
export function classNames({ item, link, toggle, level, replace }: ClassNamesOptions): MenuFilter {
  function apply<Props extends ElementProps>(
    rule: ClassRule | undefined,
    props: Props,
    state: ItemState,
  ): Props {
    if (rule === undefined) return props;
    return withClasses(props, !replace && props.className, classesByRule(rule, state));
  }
  return {
    itemProps: (props, state) => apply(item, props, state),
    linkProps: (props, state) => apply(link, props, state),
    toggleProps: (props, state) => apply(toggle, props, state),
    levelProps: (props, state) => apply(level, props, state),
  };
}
