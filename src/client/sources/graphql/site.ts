import { MenuError } from '../../../menu/MenuError.js';
import type { Site } from '../../../menu/types.js';
import { asRow, asText, type Row } from '../../../read/values.js';
import type { Connection } from '../../http/connection.js';
import { refusedPassword } from '../../http/credentials.js';
import type { GraphqlReply } from '../../http/graphqlReply.js';
import { isSiteLanguage } from '../languages.js';
import { toSite } from '../settings.js';

/** A refusal of the query itself, as for a field that this site lacks or guards. A smaller query may still work. */
export const isRefusedQuery = (error: unknown): boolean =>
  error instanceof MenuError && (error.code === 'wordpress-error' || error.code === 'unauthorized');

export function checkViewer({ data }: GraphqlReply): void {
  if (data.viewer === null) throw refusedPassword();
}

export const localeIn = (reply?: GraphqlReply): unknown => asRow(reply?.data.generalSettings).language;

/** What a reply tells about the site. `rows` may name the front page of another language. */
export function siteIn(
  reply: GraphqlReply | undefined,
  { options }: Connection,
  language?: string,
  rows: Row[] = [],
): Partial<Site> {
  if (!reply) return {};
  if (reply.plugin?.site) return asRow(reply.plugin.site);

  // That is where WordPress's files are, which may be a folder below the site.
  const filesUrl = asText(asRow(reply.data.generalSettings).url);
  const home = filesUrl.startsWith(`${options.url}/`) ? options.url : filesUrl;
  const { showOnFront, pageOnFront, pageForPosts } = asRow(reply.data.readingSettings);
  if (!language || isSiteLanguage(language, localeIn(reply)))
    return toSite({ home, showOnFront, pageOnFront, pageForPosts });

  const frontPage = rows.map((row) => asRow(asRow(row.connectedNode).node)).find((node) => node.isFrontPage);
  return toSite({ home, showOnFront, pageOnFront: frontPage?.databaseId, pageForPosts: undefined });
}
