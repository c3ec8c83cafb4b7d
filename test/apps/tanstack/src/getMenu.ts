import { createServerFn } from '@tanstack/react-start';
import { createMenuClient } from 'react-navwalker/core';

const wordpress = createMenuClient({ url: import.meta.env.VITE_WORDPRESS_URL, source: 'graphql' });

// A menu is plain JSON, but its custom fields have the type `unknown`, which Start's check refuses.
export const getMenu = createServerFn({ strict: { output: false } }).handler(() =>
  wordpress.getMenu({ location: 'primary' }),
);
