import type { OpenLevel } from './useDisclosure.js';

const MARGIN = 8;
/** With less room than this below it, a panel opens upwards if there is more room there. */
const LEAST_HEIGHT = 120;

/** Shifts a floating level into the viewport, and lets it scroll if it is too tall. */
export function keepInViewport({ level, toggle }: OpenLevel): void {
  const { style } = level;
  style.translate = '';
  if (getComputedStyle(level).position !== 'absolute') {
    style.maxHeight = '';
    return;
  }
  const { left, right, top } = level.getBoundingClientRect();
  const above = toggle.getBoundingClientRect().top;
  const below = innerHeight - top;
  const opensUp = below < Math.min(level.scrollHeight, LEAST_HEIGHT, above);
  const room = (opensUp ? above : below) - MARGIN;
  style.maxHeight = `${room}px`;
  // Only when needed: scrolling would clip a flyout.
  style.overflowY = level.offsetHeight + 1 > room ? 'auto' : '';
  const spare = document.documentElement.clientWidth - right;
  // A margin on the side that stuck out, as far as the other side can give it.
  const margin = Math.min(MARGIN, Math.max(0, left + spare) / 2);
  const x = left < 0 ? margin - left : spare < 0 ? spare - margin : 0;
  style.translate = `${x}px ${opensUp ? above - top - level.offsetHeight : 0}px`;
}
