import { isObjectItem } from '../menu/item.js';
import type { MenuItem, Problem, ProblemCode, Site } from '../menu/types.js';
import { decodeEntities } from './label/entities.js';
import type { Entry } from './flatten.js';
import { readLabel } from './label/readLabel.js';
import { createLinkReader, type LinkRewriter } from './links.js';
import { repairTree } from './repairTree.js';
import { isUnpublished, type Draft } from './draft.js';
import { compact, type Row } from './values.js';

export interface ReadOptions {
  /** Makes the site's own links relative, and marks the front, posts and privacy pages. */
  site?: Site;
  /**
   * `false` keeps links as WordPress sent them; a function returns the link to use.
   * @default true
   */
  rewriteLinks?: boolean | LinkRewriter;
}

export type RowReader = (row: Row, id: string) => Draft;

/** Decodes each entry and makes it safe. Every reader ends here. */
export function buildItems(
  entries: Entry[],
  toDraft: RowReader,
  site: Site | undefined,
  rewriteLinks: ReadOptions['rewriteLinks'],
  problems: Problem[],
): MenuItem[] {
  let position = 0;
  let urlOnSite: string | undefined;
  const drafts = entries.map((entry) => {
    const draft = toDraft(entry.row, entry.id);
    const isOnSite = isObjectItem(draft) || /^\/(?!\/)/.test(`${entry.row.uri ?? entry.row.path}`);
    if (isOnSite && /^http/.test(draft.url)) urlOnSite ??= draft.url;
    // An entry with no position stays behind the one before it.
    return [(position = draft.order ?? position), entry, draft] as const;
  });
  const readLink = createLinkReader(site, rewriteLinks, urlOnSite);

  const items: MenuItem[] = [];
  for (const [, { id, parentId, row }, draft] of drafts.sort((one, other) => one[0] - other[0])) {
    const { url } = draft;
    const report = (code: ProblemCode, what: string): number =>
      problems.push({ code, message: `Item ${id} ${what}.`, itemId: id });
    if (isUnpublished(row)) {
      report('left-out', 'or its page is not published');
      continue;
    }
    const { label, markup, refused } = readLabel(draft.label, site);
    const link = readLink(decodeEntities(url), !row.url);
    const title = decodeEntities(draft.title);
    if (url && !link.href) report('unsafe-url', 'lost a link that is not allowed');
    if (refused) report('unsafe-markup', `lost markup that is not allowed: ${refused}`);
    if ((draft.label + url).includes('\ufffd')) report('garbled-text', 'has garbled text. Save it as UTF-8');
    if (!label) report('missing-label', 'has no label');
    items.push({
      id,
      parentId,
      ...compact(
        Object.assign(draft, link, {
          markup,
          title: title.toLowerCase() === label.toLowerCase() ? '' : title,
          description: readLabel(draft.description).label,
          // Only the draft has these.
          url: '',
          order: undefined,
        }),
      ),
      label,
      object: draft.object,
    });
  }
  repairTree(items, problems);
  return items;
}
