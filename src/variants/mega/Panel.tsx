'use client';

import * as Radix from '@radix-ui/react-navigation-menu';
import { forwardRef, type ReactNode } from 'react';
import type { ElementProps } from '../../render/types.js';

/**
 * Radix treats every mounted panel as a layer that takes Escape, all over the page and even while
 * closed. It does so through the ref, so a closed panel withholds it.
 */
const Surface = forwardRef<HTMLDivElement, ElementProps>(function Surface({ onKeyDown, ...props }, ref) {
  const overrides: ElementProps = {
    // Radix stamps dir="ltr" here too, and names an element that has no role.
    dir: undefined,
    'aria-labelledby': undefined,
    // Its `pointer-events: none` would disable the links that CSS shows without JavaScript.
    style: undefined,
    // The panel follows its button in the page, so only Shift+Tab needs help, past Radix's focus proxy.
    onKeyDown: (event) => event.shiftKey && onKeyDown?.(event),
  };
  return <div {...props} {...overrides} ref={props.hidden ? null : ref} />;
});

/** The disclosure decides when a panel closes. */
const ignore = (event: Event): void => event.preventDefault();

/** Always mounted, which puts its links in the server HTML and makes opening cheap. */
export function Panel(props: ElementProps): ReactNode {
  return (
    <Radix.Content forceMount asChild onPointerDownOutside={ignore} onFocusOutside={ignore}>
      <Surface {...props} />
    </Radix.Content>
  );
}
