import { MenuError } from '../../menu/MenuError.js';
import type { LabelElement, LabelPart, Site } from '../../menu/types.js';
import { allowedProps, isAllowedTag } from './allowList.js';
import { decodeEntities } from './entities.js';
import { tokenize } from './tokenize.js';

const MAX_LABEL_LENGTH = 65_536;
const MAX_NESTING = 20;

export interface Label {
  label: string;
  markup?: LabelPart[];
  /** The tags, attributes and style properties that were taken out. */
  refused?: string;
}

/** Reads a title as plain text and, where it has elements, as allow-listed markup. */
export function readLabel(html: string, site?: Site): Label {
  if (html.length > MAX_LABEL_LENGTH) {
    throw new MenuError('too-large', `The label "${html.slice(0, 30)}" is over 64 kB. Shorten it.`);
  }
  if (!html.includes('<')) return { label: decodeEntities(html) };

  const markup: LabelPart[] = [];
  const open: LabelElement[] = [];
  const refused = new Set<string>();
  let text = '';
  // What names a label that is only a flag or an icon.
  let alternative = '';
  for (const token of tokenize(html)) {
    const parent = open.at(-1);
    const siblings = parent?.children ?? markup;
    if (typeof token === 'string') {
      if (parent?.tag === 'title') alternative ||= token;
      else text += token;
      siblings.push(typeof siblings.at(-1) === 'string' ? (siblings.pop() as string) + token : token);
      continue;
    }
    const tag = token.name;
    const openTags = open.map((element) => element.tag);
    const inSvg = openTags.includes('svg');
    if (/^(br|p|div)$/.test(tag) && text.at(-1) !== ' ') text += ' ';
    if (token.isEnd) {
      const depth = openTags.lastIndexOf(tag);
      if (depth >= 0) open.length = depth;
    } else if (!isAllowedTag(tag, inSvg) || parent?.tag === 'title' || open.length >= MAX_NESTING) {
      refused.add(tag);
    } else {
      const props = allowedProps(token.attributes, refused);
      const element: LabelElement = { tag, props, children: [] };
      if (site && /^\/wp-/.test(props.src as string)) props.src = site.url + props.src;
      alternative ||= (props.alt || props['aria-label'] || props.title || '') as string;
      siblings.push(element);
      const isEmpty = inSvg || tag === 'svg' ? token.isSelfClosing : /^(w?br|img)$/.test(tag);
      if (!isEmpty) open.push(element);
    }
  }
  return {
    label: text.trim() || alternative.trim(),
    markup: markup.some((part) => typeof part !== 'string') ? markup : undefined,
    refused: [...refused].join(', '),
  };
}
