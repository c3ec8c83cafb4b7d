import type { MenuNode } from '../../menu/menuIndex.js';

/** The row's own entries, without their copies under "More". */
export const entriesOf = (row: HTMLElement): HTMLElement[] => [
  ...row.querySelectorAll<HTMLElement>('[data-entry]:not([data-entry=""] *)'),
];

/** `offsetWidth` is rounded, and the box is scaled by transforms. Where they agree, the box is exact. */
function widthOf(element: HTMLElement): number {
  const { width } = element.getBoundingClientRect();
  return Math.abs(width - element.offsetWidth) < 1 ? width : element.offsetWidth;
}

/** Layout works in fractions of a pixel. */
const TOLERANCE = 0.1;

const pixels = (length: string): number => parseFloat(length) || 0;

/**
 * How many nodes must leave the row. "More" may show a count, so `moreWidths` remembers its
 * width for each: with a guess, the last item could leave and return for ever.
 */
export function measureRow(
  row: HTMLElement,
  leavingOrder: MenuNode[],
  shownCount: number,
  moreWidths: number[],
): number {
  const { columnGap, paddingLeft, paddingRight } = getComputedStyle(row);
  const widths = new Map<string | undefined, number>();
  for (const entry of entriesOf(row)) {
    const { marginLeft, marginRight } = getComputedStyle(entry);
    widths.set(
      entry.dataset.entry,
      widthOf(entry) + pixels(marginLeft) + pixels(marginRight) + pixels(columnGap),
    );
  }
  const moreWidth = widths.get('')!;
  if (Math.abs(moreWidths[shownCount]! - moreWidth) > 1) moreWidths.length = 0;
  moreWidths[shownCount] ??= moreWidth;

  let spare =
    widthOf(row) +
    TOLERANCE -
    (row.offsetWidth - row.clientWidth) -
    pixels(paddingLeft) -
    pixels(paddingRight) +
    pixels(columnGap);
  for (const { item } of leavingOrder) spare -= widths.get(item.id)!;
  let count = 0;
  while (row.clientWidth && leavingOrder[count] && spare < (count && (moreWidths[count] ?? moreWidth))) {
    spare += widths.get(leavingOrder[count++]!.item.id)!;
  }
  return count;
}
