import { createMenuClient } from 'react-navwalker/core';

export const wordpress = createMenuClient({
  url: process.env.WORDPRESS_URL!,
  auth: process.env.WORDPRESS_AUTH,
});

export const getMenu = () =>
  wordpress.getMenu({ location: 'primary' }, { cache: 'force-cache', next: { tags: ['menus'] } });
