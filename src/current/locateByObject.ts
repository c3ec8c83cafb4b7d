import { isObjectItem } from '../menu/item.js';
import type { CurrentObject, Menu, MenuItem } from '../menu/types.js';
import type { WordPressLocation } from './location.js';

const isOneOf = ({ objectId }: MenuItem, ids: (number | undefined)[]): boolean =>
  objectId !== undefined && ids.includes(objectId);

/** Plain JavaScript may pass an id as text. */
const toId = (id: number | string | undefined): number | undefined => (id ? Number(id) : undefined);

/** WordPress's own rules, by the ids of the queried object. `linked` are the items that link to its URL. */
export function locateByObject(
  { items }: Menu,
  queried: CurrentObject,
  linked: MenuItem[],
): WordPressLocation {
  const { type, object, ancestorIds = [] } = queried;
  const id = toId(queried.id);
  const terms = object === 'page' ? [] : (queried.terms ?? []).filter((term) => term.taxonomy !== 'post_tag');

  const isSameKind = (item: MenuItem): boolean =>
    item.type === type && (type === 'post_type' || item.object === object);

  function isQueried(item: MenuItem): boolean {
    if (item.type === 'post_type_archive' && item.object) return isSameKind(item);
    if (isObjectItem(item) && item.objectId && id) return isSameKind(item) && item.objectId === id;
    return linked.includes(item);
  }

  const matches = items.filter(isQueried);
  const termItems = items.filter((item) => item.type === 'taxonomy');
  const filedUnder = termItems.filter((item) => terms.some((term) => term.id === item.objectId));
  const ancestors = items.filter((item) => isSameKind(item) && isOneOf(item, ancestorIds));
  const termsAbove = termItems.filter((item) =>
    terms.some((term) => term.taxonomy === item.object && isOneOf(item, [term.id, ...term.ancestorIds])),
  );

  // WordPress compares bare ids here, so a page and a term that share a number both count.
  const parentIds = filedUnder.map((item) => item.objectId);
  if (matches.some(isObjectItem)) parentIds.push(ancestorIds[0]);
  const parents = items.filter((item) => isOneOf(item, parentIds));

  return { matches, above: [...ancestors, ...termsAbove], parents, filedUnder, object, id };
}
