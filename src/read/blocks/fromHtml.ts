import { escapeHtml } from '../label/entities.js';
import { tokenize, type Tag } from '../label/tokenize.js';
import type { Row } from '../values.js';
import { editorClasses, type BlockItems } from './blockItems.js';

type Token = string | Tag;

const classOf = (token: Token): string =>
  typeof token === 'string' ? '' : (token.attributes.get('class') ?? '');

function toHtml(token: Token): string {
  if (typeof token === 'string') return escapeHtml(token);
  const attributes = [...token.attributes].map(([name, value]) => ` ${name}="${escapeHtml(value)}"`).join('');
  return `<${token.isEnd ? '/' : ''}${token.name}${attributes}${token.isSelfClosing ? '/' : ''}>`;
}

/** The tokens between the tag at `start` and its end tag. */
function inside(tokens: Token[], start: number): Token[] {
  const { name } = tokens[start] as Tag;
  let end = start + 1;
  for (let depth = 1; end < tokens.length; end++) {
    const token = tokens[end]!;
    if (typeof token !== 'string' && token.name === name && !(depth += token.isEnd ? -1 : 1)) break;
  }
  return tokens.slice(start + 1, end);
}

function readLink({ attributes }: Tag, content: Token[]): Row {
  const part = (pattern: RegExp): Token[] | undefined => {
    const start = content.findIndex((token) => pattern.test(classOf(token)));
    return start < 0 ? undefined : inside(content, start);
  };
  return {
    label: (part(/item__label|link-label/) ?? content).map(toHtml).join(''),
    description: part(/item__description/)
      ?.map(toHtml)
      .join(''),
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
  const open: Row[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index]!;
    if (typeof token === 'string') continue;
    const className = classOf(token);
    const item = open.at(-1);
    const block = /wp-block-(?!navigation|page|home-link|social|spacer|group)([a-z-]+)(?: |$)/.exec(
      className,
    )?.[1];
    if (token.name === 'li' && token.isEnd) {
      open.pop();
    } else if (token.name === 'li') {
      const [type, object] = ['type', 'object'].map(
        (key) => new RegExp(`menu-item-${key}-(\\S+)`).exec(className)?.[1],
      );
      const isPage = className.includes('wp-block-pages-list__item');
      open.push({
        parent: item?.id ?? item?.parent,
        classes: editorClasses(className),
        type,
        object: isPage ? 'page' : object,
      });
    } else if (block) {
      skipped.add(block);
      if (token.name !== 'img') index += inside(tokens, index).length;
    } else if (item && !('label' in item) && !token.isEnd && /^(a|button)$/.test(token.name)) {
      const content = inside(tokens, index);
      index += content.length;
      rows.push(Object.assign(item, readLink(token, content), { id: rows.length + 1 }));
    }
  }
  return { rows, skipped };
}
