import type { Site } from '../../menu/types.js';
import { asNumber, asText, compact } from '../../read/values.js';

/** WordPress's address and reading settings, as a source sent them. */
interface Settings {
  url: unknown;
  showOnFront: unknown;
  pageOnFront: unknown;
  pageForPosts: unknown;
}

/** WordPress stores 0 for "no page". */
const toPageId = (value: unknown): number | undefined => asNumber(value) || undefined;

export function toSite({ url, showOnFront, pageOnFront, pageForPosts }: Settings): Partial<Site> {
  // The page ids count only while the front page is a static one.
  if (showOnFront === 'posts') return compact({ url: asText(url) });
  return compact({
    url: asText(url),
    frontPageId: toPageId(pageOnFront),
    postsPageId: toPageId(pageForPosts),
  });
}
