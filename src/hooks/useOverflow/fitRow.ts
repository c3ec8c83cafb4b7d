import type { RowSizes } from './measureRow.js';

/** Layout works in fractions of a pixel. */
const TOLERANCE = 0.1;

/** Far more than a real row needs, and far fewer than the 50 renders in a row at which React gives up. */
const MAX_STEPS = 10;

/** Given the row's sizes while `count` items are under "More", returns the count to show next. */
export type RowFitter = (sizes: RowSizes | undefined, count: number) => number;

function countThatMustLeave({ room, moreWidth, itemWidths }: RowSizes): number {
  let excess = itemWidths.reduce((sum, width) => sum + width, 0) - room - TOLERANCE;
  if (excess <= 0) return 0;
  excess += moreWidth;
  let count = 0;
  for (const width of itemWidths) {
    if (excess <= 0) break;
    excess -= width;
    count++;
  }
  return count;
}

/**
 * Moving an item can change the sizes that made it move: "More" may show a count, and the page's
 * CSS may do anything. So a search never returns to a count that was too full for the same room,
 * and its steps are limited.
 */
export function createRowFitter(): RowFitter {
  let steps = 0;
  let tooFull: { count: number; room?: number } | undefined;
  let settledOn: string | undefined;

  return (sizes, count) => {
    const situation = JSON.stringify([sizes, count]);
    if (situation === settledOn) return count;

    const wanted = sizes ? countThatMustLeave(sizes) : 0;
    if (wanted > count) tooFull = { count, room: sizes?.room };
    const next = tooFull && tooFull.room === sizes?.room ? Math.max(wanted, tooFull.count + 1) : wanted;
    if (next !== count && steps < MAX_STEPS) {
      steps++;
      settledOn = undefined;
      return next;
    }
    steps = 0;
    tooFull = undefined;
    settledOn = situation;
    return count;
  };
}
