import { mapMenu, type Menu } from 'react-navwalker/core';

const FOLDERS = new Map([
  ['page', '/pages'],
  ['post', '/posts'],
  ['category', '/categories'],
]);

export const withOwnRoutes = (menu: Menu | null) =>
  mapMenu(menu, (item) => {
    const folder = FOLDERS.get(item.object);
    // The front page has no slug in its link.
    const slug = item.href?.startsWith('/') && item.href.split(/[?#]/)[0]?.split('/').filter(Boolean).at(-1);
    return folder && slug ? { ...item, href: `${folder}/${slug}` } : item;
  });
