import { defineField, toText } from '../menu/defineField.js';
import type { MenuFilter } from '../render/types.js';
import { linkAttributes } from './linkAttributes.js';

/** Prints a text field on the link as `data-{name}`. */
export function dataAttribute(name: string, from: string | readonly string[] = name): MenuFilter {
  return linkAttributes(defineField({ from, sanitize: toText }), (text) => ({ [`data-${name}`]: text }));
}
