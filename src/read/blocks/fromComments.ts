import { MenuError } from '../../menu/MenuError.js';
import { asRow, asText, type Row } from '../values.js';
import { editorClasses, type BlockItems } from './blockItems.js';

/** What stands in a block's comment before its attributes. */
const DELIMITER = /^\s+(?<slash>\/?)wp:(?:core\/)?(?<name>[a-z][\w/-]*)\s/;

const LINK_BLOCKS = new Set(['navigation-link', 'navigation-submenu']);
/** Blocks that hold others, or only take up room. */
const LAYOUT_BLOCKS = new Set(['navigation', 'group', 'social-links', 'spacer']);
/** Links saved by older versions have only a `type` to tell that they are not custom. */
const BUILT_IN_TYPES = new Set(['page', 'post', 'category', 'tag']);

interface Delimiter {
  name: string;
  /** `whole` is a block with no content, written as one comment. */
  kind: 'start' | 'end' | 'whole';
  json: string;
}

/** `text` is what follows a `<!--`. Gives `undefined` for an ordinary comment. */
function readDelimiter(text: string): Delimiter | undefined {
  const end = text.indexOf('-->');
  const head = DELIMITER.exec(text);
  const name = head?.groups?.name;
  if (end < 0 || !name) return undefined;
  if (head.groups?.slash) return { name, kind: 'end', json: '' };
  const rest = text.slice(head[0].length, end);
  return rest.endsWith('/')
    ? { name, kind: 'whole', json: rest.slice(0, -1) }
    : { name, kind: 'start', json: rest };
}

function parseAttributes({ name, json }: Delimiter): Row {
  try {
    return json.trim() ? asRow(JSON.parse(json)) : {};
  } catch {
    throw new MenuError(
      'invalid-json',
      `A "${name}" block has broken attributes. Repair it in the site editor.`,
    );
  }
}

function linkedObject({ kind, type, id }: Row): Row {
  const isObject = kind ? kind !== 'custom' : BUILT_IN_TYPES.has(asText(type));
  if (!isObject) return {};
  return {
    type: asText(kind).replaceAll('-', '_'),
    object: type === 'tag' ? 'post_tag' : type,
    object_id: id,
  };
}

function toRow(name: string, attributes: Row): Row | undefined {
  const { url, title, description, rel } = attributes;
  const label = asText(attributes.label);
  const classes = editorClasses(asText(attributes.className));
  if (name === 'home-link') return { label: label || 'Home', url: '/', classes };
  if (name === 'social-link') return { label: label || attributes.service, url, rel, classes };
  if (!LINK_BLOCKS.has(name)) return undefined;
  const target = attributes.opensInNewTab ? '_blank' : '';
  return { label, url, title, description, rel, classes, target, ...linkedObject(attributes) };
}

/**
 * Reads the block comments of `content.raw`. WordPress's own parser package is under the GPL,
 * so it serves only in the tests, which hold this reader to it.
 */
export function fromComments(raw: string): BlockItems {
  const rows: Row[] = [];
  const skipped = new Set<string>();
  // For each open block, the id of the item that its children belong to.
  const parentIds: (number | undefined)[] = [];
  for (const text of raw.split('<!--').slice(1)) {
    const delimiter = readDelimiter(text);
    if (!delimiter) continue;
    if (delimiter.kind === 'end') {
      parentIds.pop();
      continue;
    }
    const parent = parentIds.at(-1);
    const id = rows.length + 1;
    const row = toRow(delimiter.name, parseAttributes(delimiter));
    if (row) rows.push({ ...row, id, parent });
    else if (!LAYOUT_BLOCKS.has(delimiter.name)) skipped.add(delimiter.name);
    if (delimiter.kind === 'start') parentIds.push(row ? id : parent);
  }
  return { rows, skipped };
}
