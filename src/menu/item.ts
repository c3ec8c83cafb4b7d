import type { MenuItem } from './types.js';

export const isPost = (item: MenuItem, id: number | undefined): boolean =>
  item.type === 'post_type' && !!id && item.objectId === +id;

export const isPageItem = (item: MenuItem): boolean => item.type === 'post_type' && item.object === 'page';

/** Whether the item stands for a post, a term or an archive, and not just for a URL. */
export const isObjectItem = (item: Pick<MenuItem, 'type'>): boolean =>
  /^(post_type|taxonomy)/.test(item.type);

export const isHomeLink = (item: MenuItem): boolean =>
  item.type === 'custom' && !item.lang && item.urlKey === '/';

/** False for the placeholders that editors and Polylang give to items that only open a submenu. */
export const hasDestination = ({ href }: { href?: string }): boolean =>
  !!href && href !== '#' && href !== '#pll_switcher';

/** An item for a link that does not come from WordPress. */
export const customItem = (id: string, label: string, href?: string): MenuItem => ({
  id,
  parentId: null,
  label,
  ...(href && { href }),
  type: 'custom',
  object: 'custom',
  classes: [],
  fields: {},
});
