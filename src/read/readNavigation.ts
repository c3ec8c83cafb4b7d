import { MenuError } from '../menu/MenuError.js';
import type { Menu, Problem } from '../menu/types.js';
import { fromComments } from './blocks/fromComments.js';
import { fromHtml } from './blocks/fromHtml.js';
import { decodeEntities } from './label/entities.js';
import { errorIn } from './errorReply.js';
import { parseJson } from './json.js';
import { readMenu, type ReadMenuOptions } from './readMenu.js';
import { isStoredMenu } from './storedMenu.js';
import { asRow, asText, type Row } from './values.js';

function choosePost(data: unknown, slug?: string): Row {
  const posts = [data].flat().map(asRow);
  const error = errorIn(posts[0] ?? {});
  if (error) throw error;
  const post = posts.length > 1 ? posts.find((entry) => entry.slug === slug) : posts[0];
  if (!post && !slug && posts[1]) {
    throw new MenuError(
      'ambiguous',
      `Found several navigations (${posts.map((entry) => entry.slug).join(', ')}). Choose with "slug".`,
    );
  }
  if (!post)
    throw new MenuError(
      'not-found',
      'WordPress sent no such navigation. Check its slug, and that it is published.',
    );
  if (post.content == null)
    throw new MenuError('unknown-shape', 'Found no "content". Pass a post from /wp/v2/navigation.');
  return post;
}

/** Reads a block theme's menu: a `wp_navigation` post, a list of them, or its content as text. */
export function readNavigation(payload: unknown, options: ReadMenuOptions = {}): Menu {
  const isContent =
    typeof payload === 'string' && /^\s*<(!--\s+wp:|(li|ul|nav)\s[^>]*wp-block)/.test(payload);
  const data = isContent ? { content: payload } : parseJson(payload);
  if (isStoredMenu(data)) return readMenu(data);
  const { content, slug, title } = choosePost(data, options.slug);
  const form = asText(content).includes('<!-- wp:') ? 'raw' : 'rendered';
  const { raw, rendered } = asRow(typeof content === 'string' ? { [form]: content } : content);
  // Only the raw form has the pages' ids, and only the rendered form has a Page List's pages.
  const isRaw = typeof raw === 'string' && !(rendered && raw.includes('wp:page-list'));
  const { rows, skipped } = isRaw ? fromComments(raw) : fromHtml(asText(rendered));
  const menu = readMenu({ items: rows, slug, name: decodeEntities(asText(title)) }, options);
  const leftOut = [...skipped].map((name): Problem => ({
    code: 'left-out',
    message: `Left out a "${name}" block, which has no link to read.`,
  }));
  return { ...menu, problems: [...menu.problems, ...leftOut] };
}
