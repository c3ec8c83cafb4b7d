import { escapeHtml } from '../label/entities.js';
import { tokensToHtml } from '../label/toHtml.js';
import { tokenize, type Tag, type Token } from '../label/tokenize.js';
import type { Row } from '../values.js';
import { editorClasses, type BlockItems } from './blockItems.js';

/** The class of a block that is no link, no list of links and no mere layout. It holds the block's name. */
const OTHER_BLOCK_CLASS = /wp-block-(?!navigation|page|home-link|social|spacer|group)([a-z-]+)(?: |$)/;
const TYPE_CLASS = /menu-item-type-(\S+)/;
const OBJECT_CLASS = /menu-item-object-(\S+)/;
const LABEL_CLASS = /item__label|link-label/;
const DESCRIPTION_CLASS = /item__description/;

const isTag = (token: Token | undefined): token is Tag => typeof token === 'object';
const classOf = (tag: Tag): string => tag.attributes.get('class') ?? '';

/** The tokens between the tag at `start` and its end tag. */
function contentAt(tokens: Token[], start: number): Token[] {
  const tag = tokens[start];
  if (!isTag(tag) || tag.name === 'img') return [];
  let depth = 1;
  for (let end = start + 1; end < tokens.length; end++) {
    const token = tokens[end];
    if (isTag(token) && token.name === tag.name) depth += token.isEnd ? -1 : 1;
    if (depth === 0) return tokens.slice(start + 1, end);
  }
  return tokens.slice(start + 1);
}

/** The HTML inside the first element with such a class. */
function htmlOfPart(tokens: Token[], classPattern: RegExp): string | undefined {
  const start = tokens.findIndex((token) => isTag(token) && classPattern.test(classOf(token)));
  return start < 0 ? undefined : tokensToHtml(contentAt(tokens, start));
}

function readListItem(tag: Tag): Row {
  const className = classOf(tag);
  const isPage = className.includes('wp-block-pages-list__item');
  return {
    classes: editorClasses(className),
    type: TYPE_CLASS.exec(className)?.[1],
    object: isPage ? 'page' : OBJECT_CLASS.exec(className)?.[1],
  };
}

/** Escaped again, because `readMenu` decodes what it is given. */
function readLink({ attributes }: Tag, content: Token[]): Row {
  return {
    label: htmlOfPart(content, LABEL_CLASS) ?? tokensToHtml(content),
    description: htmlOfPart(content, DESCRIPTION_CLASS),
    url: escapeHtml(attributes.get('href') ?? ''),
    title: escapeHtml(attributes.get('title') ?? ''),
    target: attributes.get('target'),
    rel: attributes.get('rel'),
  };
}

/** Reads `content.rendered`: each `li` is an item, and its first link or button is its label. */
export function fromHtml(html: string): BlockItems {
  const tokens = tokenize(html);
  const rows: Row[] = [];
  const skipped = new Set<string>();
  // An open `li` gets its id with its link. One that has none hands its children to its own parent.
  const open: { tag: Tag; id?: number; parent?: number }[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const tag = tokens[index];
    if (!isTag(tag)) continue;
    const item = open.at(-1);
    const otherBlock = OTHER_BLOCK_CLASS.exec(classOf(tag))?.[1];
    const isControl = !tag.isEnd && (tag.name === 'a' || tag.name === 'button');

    if (tag.name === 'li') {
      if (tag.isEnd) open.pop();
      else open.push({ tag, parent: item?.id ?? item?.parent });
    } else if (otherBlock) {
      skipped.add(otherBlock);
      index += contentAt(tokens, index).length;
    } else if (isControl && item && item.id === undefined) {
      const content = contentAt(tokens, index);
      item.id = rows.length + 1;
      rows.push({ id: item.id, parent: item.parent, ...readListItem(item.tag), ...readLink(tag, content) });
      index += content.length;
    }
  }
  return { rows, skipped };
}
