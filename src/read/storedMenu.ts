import { safeUrl } from '../menu/safeUrl.js';
import type { LabelPart, Menu, MenuItem } from '../menu/types.js';
import { escapeHtml } from './label/entities.js';
import { readLabel } from './label/readLabel.js';
import { asRow, compact, isRow } from './values.js';

export const isStoredMenu = (payload: unknown): payload is Menu =>
  Array.isArray(asRow(payload).problems) &&
  Array.isArray(asRow(payload).items) &&
  (payload as Menu).items.every((item) => isRow(asRow(item).fields) && Array.isArray(item.classes));

const toPairs = (props: object, write: (name: string, value: string | object) => string): string =>
  Object.entries(asRow(props))
    .map(([name, value]) =>
      write(name.replace(/Name$/, '').replace(/(?<!view)[A-Z]/g, '-$&'), value as string),
    )
    .join('');

function toHtml(part: LabelPart): string {
  if (typeof part === 'string') return escapeHtml(part);
  const attributes = toPairs(part.props, (name, value) => {
    const text = isRow(value) ? toPairs(value, (property, setting) => `${property}:${setting};`) : value;
    return ` ${name}="${escapeHtml(text as string)}"`;
  });
  return `<${part.tag}${attributes}>${part.children.map(toHtml).join('')}</${part.tag}>`;
}

/** Nothing is decoded twice, but links and markup are checked again: any JSON can pose as a `Menu`. */
export function reopen(menu: Menu): Menu {
  const problems = [...menu.problems];
  const items = menu.items.map(({ href = '', markup, ...item }): MenuItem => {
    const label = markup && readLabel(markup.map(toHtml).join(''));
    const link = safeUrl(href);
    const code = label?.refused ? 'unsafe-markup' : href && !link && 'unsafe-url';
    if (code)
      problems.push({
        code,
        message: `Item ${item.id} lost markup or a link that is not allowed.`,
        itemId: item.id,
      });
    return { ...item, ...compact({ href: link, markup: label?.markup }) };
  });
  return { ...menu, items, problems };
}
