import { setStyles } from '../dom/layout.js';

const SIDES = ['top', 'right', 'bottom', 'left'];

/** What the browser sets on a popover. */
const POPOVER_LOOK = [
  ...['position', 'width', 'height', 'overflow-x', 'overflow-y', 'color', 'background-color'],
  ...SIDES.flatMap((side) => [side, `margin-${side}`, `padding-${side}`, `border-${side}-style`]),
];

/** The styles that keep an element as it is, though it becomes a popover. A twin with no box still tells `auto` from a length. */
function stylesToKeep(element: HTMLElement): Record<string, string> {
  const twin = element.cloneNode() as HTMLElement;
  twin.style.setProperty('display', 'none', 'important');
  element.after(twin);
  const read = (): string[] => POPOVER_LOOK.map((name) => getComputedStyle(twin).getPropertyValue(name));
  const plain = read();
  twin.popover = 'manual';
  const asPopover = read();
  twin.remove();
  const changed = POPOVER_LOOK.flatMap((name, index) =>
    plain[index] === asPopover[index] ? [] : [[name, plain[index]]],
  );
  return Object.fromEntries(changed) as Record<string, string>;
}

export const isInLiftedPortal = (element: Element | null): boolean =>
  Boolean(element?.closest('[data-lifted]'));

export const hasLiftedPortal = (): boolean =>
  [...document.querySelectorAll('[data-lifted]')].some((portal) => portal.childElementCount > 0);

/** Shows another widget's popup above our own part of the top layer, which no z-index reaches. Returns the undo. */
export function liftPortal(portal: HTMLElement): () => void {
  const hasOwnLayer = portal.hasAttribute('popover') || portal.localName === 'dialog';
  if (hasOwnLayer || typeof portal.showPopover !== 'function') return () => undefined;
  const resetStyles = setStyles(portal, stylesToKeep(portal));
  portal.dataset.lifted = '';
  portal.popover = 'manual';
  portal.showPopover();
  return () => {
    portal.removeAttribute('popover');
    delete portal.dataset.lifted;
    resetStyles();
  };
}
