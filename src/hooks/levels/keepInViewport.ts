import { undoAll } from '../dom/events.js';
import { setStyles } from '../dom/layout.js';
import type { OpenLevel } from './useOpenLevels.js';

const MARGIN = 8;
/** With less room than this below it, a panel opens upwards if there is more room there. */
const LEAST_HEIGHT = 120;

const viewportWidth = (): number => document.documentElement.clientWidth;

/** How far to move a box sideways. It gets a margin on the side that stuck out, as far as the other side can give it. */
function shiftIntoView({ left, right }: DOMRect): number {
  const roomAtRight = viewportWidth() - right;
  const margin = Math.min(MARGIN, Math.max(0, left + roomAtRight) / 2);
  if (left < 0) return margin - left;
  if (roomAtRight < 0) return roomAtRight - margin;
  return 0;
}

/** How far a flyout moves to the other side of its item, if it fits there. */
function flipOf(box: DOMRect, item: DOMRect): number | undefined {
  const flip = item.left + item.right - box.left - box.right;
  return box.left + flip >= 0 && box.right + flip <= viewportWidth() ? flip : undefined;
}

/** Lets a level scroll if it is taller than `room`. Only then: scrolling would clip a flyout. */
export function limitHeight(level: HTMLElement, room: number): () => void {
  const isTooTall = level.offsetHeight > room;
  return setStyles(
    level,
    isTooTall ? { 'max-height': `${room}px`, 'overflow-y': 'auto', 'overscroll-behavior': 'contain' } : {},
  );
}

function placeBeside(level: HTMLElement, box: DOMRect, item: DOMRect): () => void {
  const unlimit = limitHeight(level, innerHeight - 2 * MARGIN);
  const upwards = Math.min(0, innerHeight - MARGIN - box.top - level.offsetHeight);
  const shift = shiftIntoView(box);
  // Below a flipped flyout, the usual side would fold back over the levels before it.
  const flip = shift !== 0 || level.closest('[data-flipped]') ? flipOf(box, item) : undefined;
  level.toggleAttribute('data-flipped', flip !== undefined);
  return undoAll([
    unlimit,
    () => level.removeAttribute('data-flipped'),
    setStyles(level, { translate: `${flip ?? shift}px ${upwards}px` }),
  ]);
}

function placeBelow(level: HTMLElement, box: DOMRect, item: DOMRect): () => void {
  const roomBelow = innerHeight - box.top;
  const opensUp = roomBelow < Math.min(box.height, LEAST_HEIGHT, item.top);
  const unlimit = limitHeight(level, (opensUp ? item.top : roomBelow) - MARGIN);
  const upwards = opensUp ? item.top - box.top - level.offsetHeight : 0;
  return undoAll([unlimit, setStyles(level, { translate: `${shiftIntoView(box)}px ${upwards}px` })]);
}

/** Shifts a floating level into the viewport, and lets it scroll if it is too tall. Returns the undo. */
export function keepInViewport({ level, item }: OpenLevel): () => void {
  const box = level.getBoundingClientRect();
  const itemBox = item.getBoundingClientRect();
  const isBeside = box.left >= itemBox.right - MARGIN || box.right <= itemBox.left + MARGIN;
  const isFlyout = isBeside && box.top < itemBox.bottom - MARGIN;
  return isFlyout ? placeBeside(level, box, itemBox) : placeBelow(level, box, itemBox);
}
