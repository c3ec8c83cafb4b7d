import { hashOf } from '../../menu/urlKey.js';

interface Section {
  id: string;
  top: number;
}

function sectionsOnPage(ids: string[]): Section[] {
  return ids
    .flatMap((id) => {
      const element = document.getElementById(id);
      const isShown = element !== null && element.getClientRects().length > 0;
      return isShown ? [{ id, top: element.getBoundingClientRect().top }] : [];
    })
    .sort((one, other) => one.top - other.top);
}

function isAtEndOfPage(): boolean {
  const { scrollTop, scrollHeight, clientHeight } = document.documentElement;
  return scrollTop > 0 && scrollTop + clientHeight >= scrollHeight - 1;
}

/** The id of the last section that starts above `line`, or '' while there is none. */
export function sectionInView(ids: string[], line: number): string {
  const sections = sectionsOnPage(ids);
  if (!isAtEndOfPage()) return sections.filter(({ top }) => top <= line).at(-1)?.id ?? '';

  // The last sections may be too short to reach the line. Of those, the one that was jumped to is meant.
  const started = sections.filter(({ top }) => top < innerHeight);
  const jumpedTo = started.find(({ id, top }) => top >= -1 && id === hashOf(location.hash));
  return (jumpedTo ?? started.at(-1))?.id ?? '';
}
