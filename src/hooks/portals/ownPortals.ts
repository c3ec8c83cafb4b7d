// A widget in a slot may render its popup at the end of `body`. Only React knows that it belongs to the slot.
import type { DragEvent } from 'react';
import type { ElementProps } from '../../render/types.js';

/** React passes this event up through portals, and browsers no longer send it. */
const PROBE = 'dragexit';

const reachedBy = new WeakMap<Event, Element[]>();

/** For an element that `isPortalOf` is asked about. */
export const PORTAL_OWNER_PROPS: ElementProps = {
  onDragExit: ({ nativeEvent, currentTarget }: DragEvent) => reachedBy.get(nativeEvent)?.push(currentTarget),
};

/** Whether `element` lies outside `owner` in the page, and inside it in React's tree. */
export function isPortalOf(owner: Element | null, element: Element | null): boolean {
  if (!owner || !element || owner.contains(element)) return false;
  const probe = new Event(PROBE, { bubbles: true });
  const reached: Element[] = [];
  reachedBy.set(probe, reached);
  // Some libraries make a container by hand, and render into that.
  (element.firstElementChild ?? element).dispatchEvent(probe);
  return reached.includes(owner);
}
