import fc from 'fast-check';
import { MenuError, readMenu, readPages, readTerms } from 'react-navwalker/core';
import { expect, test } from 'vitest';
import { recording, shape } from '../support/recordings';

const hrefs = ({ items }) => items.map(({ href }) => href);
const acfLink = (title) => ({ url: `/${title.toLowerCase()}/`, title, target: '' });
const plain = (label) => ({ label, url: `/${label.toLowerCase()}/` });

test.each(
  Object.entries({
    "ACF's link field": [{ link: acfLink('Shop'), submenu: [{ link: acfLink('Hats') }] }],
    'a label beside it': [
      { label: 'Shop', link: { url: '/shop/', title: 'Page' }, sub_menu: [plain('Hats')] },
    ],
    'a destination': [
      {
        label: 'Shop',
        destination: { uri: '/shop/' },
        subMenuItems: [{ label: 'Hats', destination: '/hats/' }],
      },
    ],
    'a connection to a page': [
      { label: 'Shop', destination: { nodes: [{ uri: '/shop/' }] }, links: [plain('Hats')] },
    ],
    'wrapped rows': { data: { header: { menu: [{ menuItem: plain('Shop'), items: [plain('Hats')] }] } } },
    'wrapped link fields': [
      { menuItem: { link: acfLink('Shop') }, items: [{ menuItem: { link: acfLink('Hats') } }] },
    ],
    'names and links': [{ name: 'Shop', link: '/shop/', items: [{ name: 'Hats', link: '/hats/' }] }],
  }),
)('reads a menu with %s', (_, payload) => {
  const menu = readMenu(payload);
  expect([shape(menu), hrefs(menu), menu.problems]).toEqual([
    ['Shop', 'Hats<Shop'],
    ['/shop/', '/hats/'],
    [],
  ]);
});

test('a batch of replies is no list of items', () => {
  const data = {
    generalSettings: { title: 'Site', url: 'https://a.test' },
    menuItems: { nodes: [plain('Shop')] },
  };
  expect(shape(readMenu([{ data }]))).toEqual(['Shop']);
});

test("a link field's target is the item's", () => {
  expect(readMenu([{ link: { ...acfLink('Shop'), target: '_blank' } }]).items[0].target).toBe('_blank');
});

test("reads Yoast's breadcrumbs", () => {
  const menu = readMenu({ seo: { breadcrumbs: [{ text: 'Home', url: '/' }, { text: 'Hats' }] } });
  expect([shape(menu), menu.problems]).toEqual([['Home', 'Hats'], []]);
});

test.each([
  [{ label: 'Shop', goesTo: '/shop/' }, /^"Shop" has no link, though "goesTo".* as "url"/],
  [{ label: 'Shop', url: { value: '/shop/' } }, /though "url" holds one/],
  [{ ...plain('Shop'), kids: [plain('Hats')] }, /^"Shop" has links under "kids".* named "children"/],
  [{ ...plain('Shop'), children: { hats: plain('Hats') } }, /under "children"/],
])('%j is a problem that names the key and the cure', (row, message) => {
  expect(readMenu([row]).problems).toMatchObject([
    { code: 'left-out', message: expect.stringMatching(message) },
  ]);
});

test.each([
  { label: 'Shop', picture: '/shop.png', colour: '#fff', destination: 'Paris', submenu: 'columns' },
  { ...plain('Shop'), promo: acfLink('Sale') },
  {
    id: 1,
    parent: 0,
    type: 'custom',
    target: '',
    title: 'Shop',
    url: '/shop/',
    acf: { links: [acfLink('Sale')] },
  },
])('the custom fields of %j are neither read nor a problem', (row) => {
  const { items, problems } = readMenu([row]);
  expect([items.length, items[0].href, problems]).toEqual([1, row.url, []]);
});

test.each(['allWordpressMenusMenusItems', 'allWordpressWpApiMenusMenusItems'])(
  "Gatsby's %s is a list of menus",
  (key) => {
    const menu = (name, title) => ({ name, slug: name.toLowerCase(), items: [{ title, url: '/a/' }] });
    const [main, footer] = [menu('Main', 'Shop'), menu('Footer', 'Legal')];
    const both = { data: { [key]: { nodes: [main, footer] } } };
    expect(readMenu({ [key]: { edges: [{ node: { name: 'Main', items: main.items } }] } })).toMatchObject({
      name: 'Main',
      items: [{ label: 'Shop' }],
    });
    expect(shape(readMenu(both, { slug: 'footer' }))).toEqual(['Legal']);
    expect(() => readMenu(both)).toThrow(/several lists \(main, footer\)/);
  },
);

test.each([
  [readPages, 'title'],
  [readTerms, 'name'],
])("%o nests by Gatsby's wpChildren and wpParent", (read, key) => {
  const [shop, hats] = ['Shop', 'Hats'].map((text) => ({ id: text, [key]: text, uri: `/${text}/` }));
  for (const nodes of [
    [{ ...shop, wpChildren: { nodes: [hats] } }],
    [shop, { ...hats, wpParent: { node: { id: 'Shop' } } }],
  ])
    expect(shape(read({ nodes })).sort()).toEqual(['Hats<Shop', 'Shop']);
});

const GOOD_PAYLOADS = [
  ...['rest', 'graphql', 'graphql-nested', 'plugin-v2-menus', 'plugin-wp-api-menus'].map((source) =>
    recording(`harbour/menus/footer-links/${source}`),
  ),
  ...['graphql-nested', 'plugin-v2-menus'].map((source) => recording(`harbour/menus/main-menu/${source}`)),
  [{ ...plain('Shop'), children: [{ ...plain('Hats'), children: [plain('Caps')] }] }, plain('About')],
  [{ label: 'Shop', children: [plain('Hats')] }, plain('About')],
  [{ link: acfLink('Shop'), submenu: [{ link: acfLink('Hats') }] }],
];
const KEYS_THAT_MATTER = [
  'label',
  'title',
  'url',
  'uri',
  'path',
  'link',
  'children',
  'childItems',
  'child_items',
  'submenu',
  'items',
  'nodes',
  'menuItems',
];
const NEW_NAMES = [
  'alpha',
  'entries',
  'value',
  'node',
  'text',
  'name',
  'links',
  'destination',
  'subItems',
  'data',
];

const EDITS = {
  rename: (row, key, name) =>
    name in row
      ? row
      : Object.fromEntries(Object.entries(row).map(([old, value]) => [old === key ? name : old, value])),
  wrapValue: (row, key, name) => ({ ...row, [key]: { [name]: row[key] } }),
  wrapRow: (row, key, name) => ({ [name]: row }),
  wrapOthers: ({ ...row }, key, name) => {
    const value = row[key];
    delete row[key];
    return { [name]: row, [key]: value };
  },
};

/** Makes the edit in every object that has the key. */
function edited(value, [kind, key, name]) {
  if (Array.isArray(value)) return value.map((inner) => edited(inner, [kind, key, name]));
  if (typeof value !== 'object' || value === null) return value;
  const row = Object.fromEntries(
    Object.entries(value).map(([old, inner]) => [old, edited(inner, [kind, key, name])]),
  );
  return key in row ? EDITS[kind](row, key, name) : row;
}

test('with keys renamed or wrapped, a payload never has fewer links in silence', () => {
  const edit = fc.tuple(
    fc.constantFrom(...Object.keys(EDITS)),
    fc.constantFrom(...KEYS_THAT_MATTER),
    fc.constantFrom(...NEW_NAMES),
  );
  const countLinks = (menu) => hrefs(menu).filter((href) => href && href !== '#').length;
  fc.assert(
    fc.property(
      fc.nat(GOOD_PAYLOADS.length - 1),
      fc.array(edit, { minLength: 1, maxLength: 4 }),
      (index, edits) => {
        const good = readMenu(GOOD_PAYLOADS[index]);
        try {
          const menu = readMenu(edits.reduce(edited, GOOD_PAYLOADS[index]));
          return countLinks(menu) >= countLinks(good) || menu.problems.length > good.problems.length;
        } catch (error) {
          return error instanceof MenuError;
        }
      },
    ),
    { seed: 21, numRuns: 2000 },
  );
});

test.each([
  ['the nested rows', { id: 'shop' }, { id: 'hats', parentId: 'shop' }, {}],
  ['the outer rows', { parentId: null }, { parentId: 'shop' }, { id: 'hats' }],
  ['all rows', { parentId: null }, { parentId: 'shop' }, {}],
  ['rows that name no parent', {}, {}, {}],
])(
  'a flat list with nested children has each item once, though %s have no id',
  (_, shop, hats, nestedHats) => {
    for (const [read, label, children] of [
      [readMenu, 'label', 'childItems'],
      [readTerms, 'name', 'children'],
    ]) {
      const row = (text, keys) => ({ [label]: text, uri: `/${text}/`, ...keys });
      const menu = read({
        nodes: [
          row('Shop', { ...shop, [children]: { nodes: [row('Hats', nestedHats)] } }),
          row('Hats', hats),
        ],
      });
      expect([shape(menu), menu.problems]).toEqual([['Shop', 'Hats<Shop'], []]);
    }
  },
);

test('a link that really stands in two places stays in both', () => {
  const shop = (...labels) => ({ ...plain('Shop'), childItems: { nodes: labels.map(plain) } });
  const topLevel = [
    { ...shop('Hats'), parentId: null },
    { ...plain('Hats'), parentId: null },
  ];
  expect(shape(readMenu({ nodes: topLevel }))).toEqual(['Shop', 'Hats<Shop', 'Hats']);
  expect(shape(readMenu({ nodes: [shop('Hats', 'Caps'), plain('Hats')] }))).toEqual([
    'Shop',
    'Hats<Shop',
    'Caps<Shop',
    'Hats',
  ]);
});
