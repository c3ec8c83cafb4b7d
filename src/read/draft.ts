import type { PageDetails } from '../menu/types.js';
import { decodeEntities } from './label/entities.js';
import { CHILD_KEYS, ID_KEYS, PARENT_KEYS } from './flatten.js';
import { asNumber, asRow, asText, asTokens, pick, type Row } from './values.js';

/** An item's values under one set of names, not yet decoded or made safe. */
export interface Draft {
  label: string;
  url: string;
  type: string;
  typeLabel: string;
  object: string;
  objectId?: number;
  target: string;
  rel: string;
  title: string;
  description: string;
  classes: string[];
  lang?: string;
  order?: number;
  fields: Row;
  page?: PageDetails;
}

const STANDARD_KEYS = new Set([
  ...ID_KEYS,
  ...PARENT_KEYS,
  ...CHILD_KEYS,
  ...'label title url link href uri path attr attr_title description target xfn rel linkRelationship classes cssClasses type type_label object object_id object_slug menu_order order position status invalid _invalid menus slug lang connectedNode __typename _links guid filter to_ping pinged ping_status comment_status comment_count'.split(
    ' ',
  ),
]);
const POST_COLUMN =
  /^post_(author|(date|modified)(_gmt)?|content(_filtered)?|title|excerpt|status|password|name|parent|(mime_)?type)$/;

function customFields(row: Row): Row {
  // PHP sends an empty `meta` or `acf` as an empty list.
  const isCustom = ([key, value]: [string, unknown]): boolean =>
    !STANDARD_KEYS.has(key) &&
    !POST_COLUMN.test(key) &&
    !(/^(meta|acf)$/.test(key) && !Object.keys(value ?? 0).length);
  return Object.fromEntries(Object.entries(row).filter(isCustom));
}

/** A GraphQL node's type in lower case, without Gatsby's prefix. */
export const typenameOf = (node: Row): string => asText(node.__typename).replace(/^Wp/, '').toLowerCase();

/** What the item points at. WPGraphQL tells it through the connected node; some feeds not at all. */
function linkedObject(row: Row): Pick<Draft, 'type' | 'object' | 'objectId'> {
  const node = asRow(asRow(row.connectedNode).node);
  const typename = typenameOf(node);
  const named = typename === 'tag' ? 'post_tag' : typename;
  const object = asText(row.object ?? node.contentTypeName ?? node.taxonomyName) || named;
  const isTerm = node.taxonomyName || /^(category|post_tag)$/.test(object);
  const isPost = node.contentTypeName || /^(page|post)$/.test(object);
  const type = asText(row.type) || (isTerm ? 'taxonomy' : isPost ? 'post_type' : 'custom');
  const objectId = asNumber(row.object_id ?? node.databaseId) ?? 0;
  return {
    type,
    object: object || (type === 'custom' ? type : ''),
    objectId: objectId > 0 ? objectId : undefined,
  };
}

/** The language of a Polylang or WPML switcher's item, or of a hand-written one. */
function switcherLanguage(row: Row, classes: string[]): string | undefined {
  const inClass = /(?:^| )(?:lang|wpml-ls)-item-([a-z]{2,3}(?:[-_][\w-]+)?)(?: |$)/i.exec(
    classes.join(' '),
  )?.[1];
  const isSwitcher = inClass || classes.includes('lang-item') || !(row.type || row.object);
  return (isSwitcher && (asText(row.lang) || inClass)) || undefined;
}

/** Reads a row of any source. They differ in little but their key names, and real feeds mix them. */
export function toDraft(row: Row): Draft {
  const classes = asTokens(row.classes ?? row.cssClasses);
  return {
    label: asText('label' in row ? row.label : row.title),
    url: asText(pick(row, 'url', 'link', 'href', 'uri', 'path')),
    ...linkedObject(row),
    typeLabel: decodeEntities(asText(row.type_label)),
    target: asText(row.target),
    rel: asTokens(pick(row, 'xfn', 'linkRelationship', 'rel')).join(' '),
    title: asText(pick(row, 'attr_title', 'attr') ?? ('label' in row && row.title)),
    description: asText(row.description),
    classes,
    lang: switcherLanguage(row, classes),
    order: asNumber(pick(row, 'menu_order', 'order', 'position')),
    fields: customFields(row),
  };
}

/** WordPress prints no item that is a draft, or whose post or term is gone. */
export const isUnpublished = (row: Row): boolean =>
  /^(true|1)$/.test(`${row.invalid ?? row._invalid}`) ||
  /^((auto.)?draft|pending|trash|private|future)$/i.test(asText(row.status ?? row.post_status));
