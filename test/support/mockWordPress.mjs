// A `fetch` that answers as WordPress does, from the recordings.
import { readFileSync } from 'node:fs';

const load = (path) => JSON.parse(readFileSync(`test/recordings/harbour/${path}.json`, 'utf8'));
const menus = load('menus');
const slugOf = (id) => menus.find((menu) => menu.id === +id).slug;

function restPage(rows, params) {
  const [page, size] = [+(params.get('page') ?? 1), Math.min(+(params.get('per_page') ?? 10), 100)];
  const pageCount = Math.ceil(rows.length / size);
  if (page > Math.max(pageCount, 1))
    return Response.json({ code: 'rest_post_invalid_page_number', message: 'Too far.' }, { status: 400 });
  return Response.json(rows.slice((page - 1) * size, page * size), {
    headers: { 'X-WP-TotalPages': pageCount },
  });
}

function graphql({ query, variables }) {
  const page = (rows) => {
    const end = +variables.after + Math.min(+(/first: (\d+)/.exec(query)?.[1] ?? 10), 100);
    return {
      nodes: rows.slice(+variables.after, end),
      pageInfo: { hasNextPage: end < rows.length, endCursor: `${end}` },
    };
  };
  if (query.includes('menuItems'))
    return {
      menu: { menuItems: page(load(`menus/${slugOf(variables.id)}/graphql`).data.menu.menuItems.nodes) },
    };
  if (query.includes('menus(')) {
    const located = menus.filter(({ locations }) => locations[0]);
    return {
      menus: page(
        located.map(({ id, name, slug, locations }) => ({
          databaseId: id,
          name,
          slug,
          locations: locations.map((key) => key.toUpperCase()),
        })),
      ),
    };
  }
  if (query.includes('pages(')) {
    return {
      pages: page(
        load('pages').map(({ id, parent, title, link, menu_order }) => ({
          databaseId: id,
          parentDatabaseId: parent || null,
          title: title.rendered,
          link,
          menuOrder: menu_order,
        })),
      ),
    };
  }
  return {
    generalSettings: { url: 'https://cms.example.com' },
    readingSettings: { showOnFront: 'page', pageOnFront: 4, pageForPosts: 5 },
  };
}

export async function mockWordPress(address, init = {}) {
  const { pathname, searchParams } = new URL(address);
  if (init.method === 'POST') return Response.json({ data: graphql(JSON.parse(init.body)) });
  const routes = {
    '/': () =>
      Response.json({
        home: 'https://cms.example.com',
        show_on_front: 'page',
        page_on_front: 4,
        page_for_posts: 5,
      }),
    '/wp/v2/menus': () => restPage(menus, searchParams),
    '/wp/v2/menu-items': () =>
      restPage(load(`menus/${slugOf(searchParams.get('menus'))}/rest`), searchParams),
    '/wp/v2/menu-locations': () => Response.json(load('locations')),
    '/wp/v2/pages': () => restPage(load('pages'), searchParams),
    '/wp/v2/navigation': () => Response.json([load('navigation-block/public')]),
  };
  const route = searchParams.get('rest_route') ?? pathname.replace('/wp-json', '');
  return routes[route]?.() ?? Response.json(load('replies/rest-no-route').body, { status: 404 });
}
