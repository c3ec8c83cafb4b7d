import { MenuError } from '../menu/MenuError.js';

export const MAX_ITEMS = 200_000;

export function checkDepth(level: number): void {
  if (level > 100)
    throw new MenuError('too-large', 'The menu is over 100 levels deep. Check its parent ids.');
}
