import { isObjectItem, isPostOrTerm } from '../menu/item.js';
import type { MenuItem, Problem, Site } from '../menu/types.js';
import { isRootRelative } from '../menu/urlKey.js';
import { isUnpublished, type Draft } from './draft.js';
import type { Entry } from './flatten.js';
import { mayLinkToTrash } from './graphqlRows.js';
import { decodeEntities } from './label/entities.js';
import { readLabel } from './label/readLabel.js';
import { createLinkReader, type LinkReader, type LinkForm, type ReadOptions } from './links.js';
import {
  duplicateId,
  garbledText,
  missingLabel,
  pageNotFound,
  unpublished,
  unsafeMarkup,
  unsafeUrl,
} from './problems.js';
import { asNumber, asText, compact, type Row } from './values.js';

export interface DraftedEntry {
  entry: Entry;
  draft: Draft;
}

interface ItemContext {
  site?: Site;
  readLink: LinkReader;
  problems: Problem[];
}

/** What a decoder puts in place of bytes that are not UTF-8. */
const REPLACEMENT_CHARACTER = '\ufffd';

/** Of items at one position WordPress prints the oldest first, and WPGraphQL sends the newest first. */
const tieBreakerOf = (entry: Entry): number | undefined =>
  entry.row.order == null ? undefined : asNumber(entry.row.databaseId);

/** An entry with no position stays behind the one before it. */
function inMenuOrder(drafted: DraftedEntry[]): DraftedEntry[] {
  let position = 0;
  let age = 0;
  const positioned = drafted.map(({ entry, draft }) => {
    position = draft.order ?? position;
    age = tieBreakerOf(entry) ?? age;
    return { entry, draft, position, age };
  });
  return positioned.sort((one, other) => one.position - other.position || one.age - other.age);
}

function showsSiteAddress({ entry: { row }, draft }: DraftedEntry): boolean {
  const isOnSite = isObjectItem(draft) || isRootRelative(asText(row.uri ?? row.path));
  return isOnSite && draft.url.startsWith('http');
}

const linkFormOf = (row: Row, draft: Draft): LinkForm => ({
  isSitePath: !row.url,
  isUri: !row.url && !row.href,
  isPage: isPostOrTerm(draft),
});

function buildItem({ entry, draft }: DraftedEntry, { site, readLink, problems }: ItemContext): MenuItem {
  const { label, markup, refused } = readLabel(draft.label, site);
  const { href, urlKey } = readLink(decodeEntities(draft.url), linkFormOf(entry.row, draft));
  const tooltip = decodeEntities(draft.title);
  const item: MenuItem = {
    id: entry.id,
    parentId: entry.parentId,
    label,
    type: draft.type,
    object: draft.object,
    classes: draft.classes,
    fields: draft.fields,
    ...compact({
      markup,
      href,
      urlKey,
      typeLabel: decodeEntities(draft.typeLabel),
      objectId: draft.objectId,
      target: draft.target,
      rel: draft.rel,
      title: tooltip.toLowerCase() === label.toLowerCase() ? undefined : tooltip,
      description: readLabel(draft.description).label,
      lang: draft.lang,
      page: draft.page,
    }),
  };

  if (entry.repeatedId) problems.push(duplicateId(item, entry.repeatedId));
  if (draft.url && !href) problems.push(unsafeUrl(item));
  if (refused.length > 0) problems.push(unsafeMarkup(item, refused));
  if ((draft.label + draft.url).includes(REPLACEMENT_CHARACTER)) problems.push(garbledText(item));
  if (mayLinkToTrash(entry.row)) problems.push(pageNotFound(item));
  if (!label) problems.push(missingLabel(item));
  return item;
}

/** Puts the drafts in order, decodes them and makes them safe. Every reader ends here. */
export function buildItems(drafted: DraftedEntry[], options: ReadOptions, problems: Problem[]): MenuItem[] {
  const { site } = options;
  const urlOnSite = drafted.find(showsSiteAddress)?.draft.url;
  const readLink = createLinkReader(options, urlOnSite);
  const items: MenuItem[] = [];
  for (const next of inMenuOrder(drafted)) {
    if (isUnpublished(next.entry.row)) problems.push(unpublished(next.entry.id));
    else items.push(buildItem(next, { site, readLink, problems }));
  }
  return items;
}
