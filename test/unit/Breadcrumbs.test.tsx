import { Breadcrumbs, readMenu } from 'react-navwalker';
import { expect, test } from 'vitest';
import { texts, toDom } from '../support/recordings';

const hats = { label: 'Hats', url: '/shop/hats/' };
const menu = readMenu([
  {
    label: 'Shop',
    url: '/shop/',
    children: [
      { label: 'All', url: '/shop/' },
      { label: 'Wear', url: '#', children: [hats] },
    ],
  },
]);
const crumbs = (props) => toDom(<Breadcrumbs menu={menu} home="Home" {...props} />);

test('only the last crumb is the current page, where a parent has the same link', () => {
  expect(texts(crumbs({ current: '/shop/' }), '[aria-current]')).toEqual(['All']);
});

test.each([
  ['/shop/hats/bowler/', ['Home', 'Shop', 'Wear', 'Hats', 'Bowler']],
  ['/elsewhere/', ['Home', 'Bowler']],
  ['/shop/hats/', ['Home', 'Shop', 'Wear', 'Hats']],
])('pageLabel at %s gives %j', (current, expected) => {
  const page = crumbs({ current, pageLabel: 'Bowler' });
  expect([texts(page, 'li > :not([aria-hidden])'), texts(page, '[aria-current=page]')]).toEqual([
    expected,
    expected.slice(-1),
  ]);
});

test('structuredData has the crumbs with whole addresses, and a label stays text in it', () => {
  const pageLabel = '</script><script>alert("&")</script><!--';
  const page = crumbs({
    current: '/site/shop/hats/a/',
    basePath: '/site',
    pageLabel,
    structuredData: 'https://example.com/',
  });
  const [json, ...others] = texts(page, 'script');
  const crumb = (position, name, path) => ({
    '@type': 'ListItem',
    position,
    name,
    item: path && `https://example.com/site${path}`,
  });
  expect([JSON.parse(json), others]).toEqual([
    {
      '@context': 'https://schema.org',
      '@type': 'BreadcrumbList',
      itemListElement: [
        crumb(1, 'Home', '/'),
        crumb(2, 'Shop', '/shop/'),
        crumb(3, 'Hats', '/shop/hats/'),
        crumb(4, pageLabel),
      ],
    },
    [],
  ]);
  expect(() => crumbs({ current: '/shop/', structuredData: 'example.com' })).toThrow(/origin/);
});
