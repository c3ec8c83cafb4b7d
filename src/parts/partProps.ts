import { Children, type ReactNode, type Ref } from 'react';
import type { ToggleProps, WithRef } from '../hooks.js';

/** What `className` and `render` know in the parts that are not an item's. */
export interface NavState {
  /** Whether the drawer is shown. */
  isInDrawer: boolean;
}

/** What every part takes, besides its element's own props. */
export interface NavPartProps<Props, State> {
  /** Text, or a function of the state. */
  className?: string | ((state: State) => string | undefined);
  /** Renders the part in place of its element. `props` can be spread as they are. */
  render?: (props: WithRef<Props>, state: State) => ReactNode;
}

/** The props that the author gave for the element itself. */
export function elementProps<Props extends object, State>(
  given: Props & Pick<NavPartProps<Props, State>, 'className'>,
  ref: Ref<unknown>,
  state: State,
): WithRef<Omit<Props, 'className' | 'render'>> & { className?: string } {
  const { className } = given;
  const props: Record<string, unknown> = {
    className: typeof className === 'function' ? className(state) : className,
  };
  // It runs for every part of every item, and a loop is faster than a rest pattern.
  for (const name in given)
    if (name !== 'className' && name !== 'render') props[name] = given[name as keyof Props];
  if (ref) props.ref = ref;
  return props as Props & { className?: string };
}

/** Text with a letter in it, as opposed to an icon or a sign such as ×. */
const hasWords = (content: ReactNode): boolean =>
  Children.toArray(content).some((child) => typeof child === 'string' && /[\p{L}\p{N}]/u.test(child));

/** The built-in word is a button's text, or its name where the author gave it only an icon. */
export function buttonContent(content: ReactNode, word: string): ToggleProps {
  if (content === undefined) return { children: word };
  return hasWords(content) ? {} : { 'aria-label': word };
}
