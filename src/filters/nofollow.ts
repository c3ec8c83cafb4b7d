import { defineField, toBoolean } from '../menu/defineField.js';
import type { MenuFilter } from '../render/types.js';
import { linkAttributes } from './linkAttributes.js';

/** Adds `rel="nofollow"` where a checkbox field is ticked. */
export function nofollow(from: string | readonly string[] = ['nofollow', '_menu_item_nofollow']): MenuFilter {
  return linkAttributes(
    defineField({ from, sanitize: toBoolean }),
    (isTicked) => isTicked && { rel: 'nofollow' },
  );
}
