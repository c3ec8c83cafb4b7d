// Start's own server needs Node 22, so the header runs in its router, and `getMenu.ts` is only type-checked.
import { createRootRoute, createRoute, createRouter, RouterProvider } from '@tanstack/react-router';
import { createRoot } from 'react-dom/client';
import { createMenuClient } from 'react-navwalker';
import 'react-navwalker/unlayered.css';
import { Header } from './Header';

const wordpress = createMenuClient({ url: import.meta.env.VITE_WORDPRESS_URL, source: 'graphql' });

function Layout() {
  return <Header menu={root.useLoaderData()} />;
}

const root = createRootRoute({ loader: () => wordpress.getMenu({ location: 'primary' }), component: Layout });
const routeTree = root.addChildren([createRoute({ getParentRoute: () => root, path: '$' })]);

createRoot(document.getElementById('root')!).render(<RouterProvider router={createRouter({ routeTree })} />);
