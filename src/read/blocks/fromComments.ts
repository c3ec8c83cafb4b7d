import { MenuError } from '../../menu/MenuError.js';
import { asRow, asText, type Row } from '../values.js';
import { editorClasses, type BlockItems } from './blockItems.js';

const DELIMITER = /^\s+(\/?)wp:(?:core\/)?([a-z][\w/-]*)\s/;
/** Blocks that hold others, or only take up room. */
const LAYOUT = /^(navigation|group|social-links|spacer)$/;

function parseAttributes(name: string, json: string): Row {
  try {
    return json ? asRow(JSON.parse(json)) : {};
  } catch {
    throw new MenuError(
      'invalid-json',
      `A "${name}" block has broken attributes. Repair it in the site editor.`,
    );
  }
}

function toRow(name: string, attributes: Row): Row | undefined {
  const { label, url, title, description, rel, kind, type } = attributes;
  const classes = editorClasses(asText(attributes.className));
  if (name === 'home-link') return { label: label || 'Home', url: '/', classes };
  if (name === 'social-link') return { label: label || attributes.service, url, rel, classes };
  if (name !== 'navigation-link' && name !== 'navigation-submenu') return undefined;
  const isObject = kind ? kind !== 'custom' : /^(page|post|category|tag)$/.test(asText(type));
  return {
    label: label ?? '',
    url,
    title,
    description,
    rel,
    classes,
    target: attributes.opensInNewTab ? '_blank' : '',
    ...(isObject && {
      type: asText(kind).replaceAll('-', '_'),
      object: type === 'tag' ? 'post_tag' : type,
      object_id: attributes.id,
    }),
  };
}

/**
 * Reads the block comments of `content.raw`. WordPress's own parser package is under the GPL,
 * so it serves only in the tests, which hold this reader to it.
 */
export function fromComments(raw: string): BlockItems {
  const rows: Row[] = [];
  const skipped = new Set<string>();
  // For each open block, the id of the item that its children belong to.
  const open: unknown[] = [];
  for (const piece of raw.split('<!--').slice(1)) {
    const end = piece.indexOf('-->');
    const [start, isClosing, name] = (end > 0 && DELIMITER.exec(piece)) || [];
    if (!name) continue;
    if (isClosing) {
      open.pop();
      continue;
    }
    const isVoid = piece[end - 1] === '/';
    const row = toRow(name, parseAttributes(name, piece.slice(start!.length, isVoid ? end - 1 : end).trim()));
    if (row) rows.push({ ...row, id: rows.length + 1, parent: open.at(-1) });
    else if (!LAYOUT.test(name)) skipped.add(name);
    if (!isVoid) open.push(row ? rows.length : open.at(-1));
  }
  return { rows, skipped };
}
