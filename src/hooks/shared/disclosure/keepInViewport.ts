const MARGIN = 8;
/** With less room than this below it, a panel opens upwards if there is more room there. */
const LEAST_HEIGHT = 120;

/** How far to move a box sideways. It gets a margin on the side that stuck out, as far as the other side can give it. */
function sidewaysShift({ left, right }: DOMRect): number {
  const roomAtRight = document.documentElement.clientWidth - right;
  const margin = Math.min(MARGIN, Math.max(0, left + roomAtRight) / 2);
  if (left < 0) return margin - left;
  if (roomAtRight < 0) return roomAtRight - margin;
  return 0;
}

/** Shifts a floating level into the viewport, and lets it scroll if it is too tall. */
export function keepInViewport({ level, toggle }: { level: HTMLElement; toggle: HTMLElement }): void {
  const { style } = level;
  style.translate = '';
  if (getComputedStyle(level).position !== 'absolute') {
    style.maxHeight = '';
    return;
  }
  const box = level.getBoundingClientRect();
  const roomAbove = toggle.getBoundingClientRect().top;
  const roomBelow = innerHeight - box.top;
  const opensUp = roomBelow < Math.min(level.scrollHeight, LEAST_HEIGHT, roomAbove);
  const maxHeight = (opensUp ? roomAbove : roomBelow) - MARGIN;
  style.maxHeight = `${maxHeight}px`;
  // Only when needed: scrolling would clip a flyout.
  style.overflowY = level.offsetHeight + 1 > maxHeight ? 'auto' : '';
  const upwardsShift = opensUp ? roomAbove - box.top - level.offsetHeight : 0;
  style.translate = `${sidewaysShift(box)}px ${upwardsShift}px`;
}
