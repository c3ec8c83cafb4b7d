import { MenuError } from './MenuError.js';

const MAX_ITEMS = 200_000;
const MAX_LEVELS = 100;
const MAX_LABEL_LENGTH = 65_536;

export function checkItemCount(count: number): void {
  if (count > MAX_ITEMS) throw new MenuError('too-large', 'The menu has over 200,000 items. Split it up.');
}

export function checkLevel(level: number): void {
  if (level > MAX_LEVELS) {
    throw new MenuError('too-large', 'The menu is over 100 levels deep. Check its parent ids.');
  }
}

export function checkLabelLength(html: string): void {
  if (html.length > MAX_LABEL_LENGTH) {
    throw new MenuError('too-large', `The label "${html.slice(0, 30)}" is over 64 kB. Shorten it.`);
  }
}
