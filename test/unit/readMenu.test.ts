import { MenuError, readMenu } from 'react-navwalker/core';
import { describe, expect, test } from 'vitest';
import { harbourMenu, recording, shape } from '../support/recordings';

const reply = (name) => recording(`harbour/replies/${name}`).body;
const codes = (menu) => menu.problems.map((problem) => problem.code);
const one = (row, options) => readMenu([{ id: 1, title: 'A', ...row }], options).items[0];
function errorOf(payload, options) {
  try {
    readMenu(payload, options);
  } catch (error) {
    return error;
  }
}

describe('shapes', () => {
  const flat = [
    { id: 'x', parentId: null, label: 'A' },
    { id: 'y', parentId: 'x', label: 'B' },
  ];
  test.each(
    Object.entries({
      'global ids': { data: { menuItems: { nodes: flat } } },
      'database ids': {
        nodes: [
          { databaseId: 1, parentDatabaseId: 0, label: 'A' },
          { databaseId: 2, parentDatabaseId: 1, label: 'B' },
        ],
      },
      'both kinds of id': [
        { id: 'x', databaseId: 1, label: 'A' },
        { id: 'y', databaseId: 2, parentId: 'x', label: 'B' },
      ],
      'the aliases key and title': [
        { key: 'x', title: 'A' },
        { key: 'y', parentId: 'x', title: 'B' },
      ],
      'edges under an alias': {
        data: { header: { edges: flat.map((node) => ({ node })) } },
        extensions: { debug: [] },
      },
      'a list of one menu': {
        data: { menus: { nodes: [{ id: 'm', name: 'M', menuItems: { nodes: flat } }] } },
      },
      'flat with childItems': {
        nodes: [
          { id: 'x', label: 'A', childItems: { nodes: [{ id: 'y' }] } },
          { id: 'y', label: 'B' },
        ],
      },
      'Gatsby, all items': { data: { allWpMenuItem: { nodes: flat } } },
      'Gatsby, one menu': { wpMenu: { menuItems: { nodes: flat } } },
      'older Gatsby': {
        items: [{ wordpress_id: 1, title: 'A', wordpress_children: [{ wordpress_id: 2, title: 'B' }] }],
      },
      'WP-CLI': [
        { db_id: 2, title: 'B', link: '/b', position: 2, menu_item_parent: '1' },
        { db_id: 1, title: 'A', link: '/a', position: 1 },
      ],
      'a PHP array with gaps': { items: { 7: flat[1], 2: flat[0] } },
      'mixed and negative ids': [
        { ID: -1, title: 'A', menu_item_parent: 0, menu_order: 1 },
        { ID: '5', title: 'B', menu_item_parent: '-1', menu_order: 1 },
      ],
      'a hand-written list': [{ label: 'A', url: '/a', children: [{ label: 'B', url: '/b' }] }],
      'items with their locations': { nodes: flat.map((node) => ({ ...node, locations: ['PRIMARY'] })) },
      'a hand-written parent with no link': [{ label: 'A', items: [{ label: 'B' }] }],
      'a menu beside other data': {
        data: { page: null, posts: { nodes: [{ title: 'P' }] }, menuItems: { nodes: flat } },
      },
      'JSON text with a byte-order mark': `\ufeff${JSON.stringify(flat)}`,
    }),
  )('%s', (_, payload) => {
    const menu = readMenu(payload);
    expect(shape(menu)).toEqual(['A', 'B<A']);
    expect(menu.problems).toEqual([]);
  });

  test('a recorded flat list with childItems has each item once', () => {
    expect(shape(readMenu(reply('graphql-flat-with-child-items')))).toEqual(
      shape(harbourMenu('main-menu', 'graphql')),
    );
  });

  test('one of several menus is chosen by slug', () => {
    const payload = { data: { header: { nodes: flat }, footer: { nodes: [{ label: 'C' }] } } };
    expect(errorOf(payload)).toMatchObject({
      code: 'ambiguous',
      message: expect.stringContaining('data.footer'),
    });
    expect(shape(readMenu(payload, { slug: 'footer' }))).toEqual(['C']);
    expect(errorOf({ data: { ...payload.data, header: null } }, { slug: 'header' }).code).toBe('not-found');
  });

  test.each(['main-menu', 'odd-labels', 'broken-branches', 'empty'])(
    '%s is plain JSON and reads again unchanged',
    (slug) => {
      const menu = harbourMenu(slug);
      expect(readMenu(JSON.stringify(menu))).toStrictEqual(menu);
    },
  );
});

describe('values', () => {
  test('beside a label, title is the tooltip, unless it repeats the label', () => {
    expect(one({ label: 'Go', title: 'Go there' })).toMatchObject({ label: 'Go', title: 'Go there' });
    expect(one({ label: 'Go', title: 'go' }).title).toBeUndefined();
  });
  test('prefers url, then uri, then path', () => {
    expect(one({ url: '/a?b#c', uri: '/u', path: '/p' }).href).toBe('/a?b#c');
    expect(one({ url: null, uri: '/u?b', path: '/p' }).href).toBe('/u?b');
  });
  test('null and empty values leave nothing behind', () => {
    expect(
      one({ label: null, title: null, path: null, cssClasses: null, xfn: [''], meta: [] }),
    ).toStrictEqual({
      id: '1',
      parentId: null,
      label: '',
      type: 'custom',
      object: 'custom',
      classes: [],
      fields: {},
    });
    expect([one({ xfn: 'me friend' }).rel, one({ xfn: ['me', 'friend'] }).rel]).toEqual([
      'me friend',
      'me friend',
    ]);
  });
  test("HeadstartWP's word in object_id is no id", () =>
    expect(one({ object_id: 'page' })).not.toHaveProperty('objectId'));
  test('entities are decoded once', () => {
    const text = '&amp;lt; &#146;&#x41; &rarr; &constructor; &copy 1';
    const decoded = '&lt; ’A → &constructor; &copy 1';
    expect(one({ title: text, description: text, attr_title: `${text}!` })).toMatchObject({
      label: decoded,
      description: decoded,
      title: `${decoded}!`,
    });
  });
  test("fields hold custom data and not the post table's columns", () => {
    const custom = { meta: { a: 1 }, acf: { b: 2 }, roles: 'in' };
    expect(one({ ...custom, post_author: '1', post_password: 'x', guid: 'g' }).fields).toEqual(custom);
  });
  test("WPML's switcher item is a language", () => {
    const row = {
      ID: 'wpml-ls-2-en',
      type: 'wpml_ls_menu_item',
      object_id: null,
      menu_order: null,
      classes: ['wpml-ls-item', 'wpml-ls-item-en'],
      title: '<img src="/en.png" alt="English">',
    };
    expect(one(row)).toMatchObject({ id: 'wpml-ls-2-en', label: 'English', lang: 'en' });
  });
  test('a class that is nearly a language ends', () => {
    expect(one({ classes: `lang-item-en${'_a'.repeat(60)}!` })).not.toHaveProperty('lang');
  });
  test("Polylang's items stay distinct though they share a db_id", () => {
    const { items } = readMenu(recording('polylang/nl').items);
    expect(items.filter((item) => item.lang).map((item) => item.id)).toEqual(['28-nl', '28-en', '28-de']);
  });
});

describe('links', () => {
  const site = { url: 'https://user:secret@example.com/blog/' };
  test.each([
    ['https://example.com/blog/a/?b=1&#038;c=2#d', '/a/?b=1&c=2#d'],
    ['http://EXAMPLE.com/blog', '/'],
    ['/blog/a/', '/a/'],
    ...[
      'https://example.com/blogger/',
      'https://example.com.evil.test/blog/',
      'https://example.com/blog//evil.test',
      'https://example.com/blog/wp-content/a.pdf',
      'https://example.com/blog/wp-admin',
      'https://example.com/blog/wp-login.php?a',
      'https://example.com/blog/news/feed/',
      'tel:+1',
      '#top',
    ].map((url) => [url, url]),
    ...[
      'javascript:alert(1)',
      ' Java\tScript:x',
      '&#106;avascript:x',
      'data:text/html,x',
      'feed:javascript:x',
    ].map((url) => [url, undefined]),
  ])('%s', (url, href) => expect(one({ url }, { site }).href).toBe(href));

  test("WPGraphQL's path loses the subfolder, and its uri has none to lose", () => {
    const rows = [{ path: '/blog/hats/' }, { path: '/blog' }, { path: '/hats/' }, { uri: '/blog/hats/' }];
    expect(rows.map((row) => one(row, { site }).href)).toEqual(['/hats/', '/', '/hats/', '/blog/hats/']);
  });
  test('rewriting can be turned off or replaced', () => {
    const url = 'https://example.com/blog/a';
    expect(one({ url }, { site, rewriteLinks: false }).href).toBe(url);
    expect(one({ url }, { site, rewriteLinks: (_, path) => `/en${path}` }).href).toBe('/en/a');
  });
  test("the site's credentials are not kept", () =>
    expect(readMenu([], { site }).site).toEqual({ url: 'https://example.com/blog' }));
});

describe('problems', () => {
  test.each(['graphql-default-page', 'graphql-first-1000'])('%s is possibly truncated', (name) => {
    expect(codes(readMenu(reply(name)))).toContain('truncated');
  });
  test.each([{ invalid: true }, { status: 'draft' }])(
    'an item with %o is left out, and its child is an orphan',
    (flag) => {
      const menu = readMenu([
        { id: 1, title: 'Secret', ...flag },
        { id: 2, title: 'B', parent: 1 },
      ]);
      expect(codes(menu)).toEqual(['left-out', 'orphan']);
      expect(JSON.stringify(menu)).not.toContain('Secret');
    },
  );
  test('text saved in another encoding is reported', () => {
    expect(codes(readMenu(Buffer.from('[{"title":"Café"}]', 'latin1').toString()))).toEqual(['garbled-text']);
  });
  test.each([
    ['orphan', { parent: 9 }, /^"Tides" has a parent that is missing.* publish the parent or move/],
    ['cycle', { parent: 2 }, /^"Tides" was listed below itself.* Give it another parent/],
    ['duplicate-id', { id: 1 }, /^"Tides" repeats the id 1.* Check that/],
    ['unsafe-url', { url: 'javascript:x' }, /^"Tides" lost its link.* give it a path/],
    ['unsafe-markup', { title: '<h1>Tides</h1>' }, /^"Tides" lost markup.*\(h1\)\. Remove/],
    ['garbled-text', { url: '/\ufffd' }, /^"Tides" has characters.* as UTF-8/],
    ['missing-label', { title: '' }, /^Item 2 has no label\. Give it one/],
    ['left-out', { status: 'draft' }, /^Item 2 was left out.* publish it/],
    ['orphan', { parent: 9, title: 'Tides '.repeat(500) }, /^"(Tides ){10}…" has a parent/],
  ])('the message for %s names the item and the cure', (code, row, message) => {
    const { problems } = readMenu([
      { id: 1, title: 'Home' },
      { id: 2, title: 'Tides', ...row },
    ]);
    expect(problems).toMatchObject([{ code, message: expect.stringMatching(message) }]);
  });
  test('cycles, repeated ids and unsafe input are repaired', () => {
    const menu = readMenu([
      { id: 1, title: 'A', parent: 2 },
      { id: 2, title: 'B', parent: 1 },
      { id: 3, title: 'C', parent: 3 },
      { id: 3, title: '<b onclick="x">D</b>', url: 'javascript:x' },
    ]);
    expect(shape(menu)).toEqual(['A', 'B<A', 'C', 'D']);
    expect(new Set(menu.items.map((item) => item.id)).size).toBe(4);
    expect(codes(menu).sort()).toEqual(['cycle', 'cycle', 'duplicate-id', 'unsafe-markup', 'unsafe-url']);
  });
});

describe('errors', () => {
  const chain = (length) =>
    Array.from({ length }, (_, index) => ({ id: index + 1, parent: index, title: 'A' }));
  test.each([
    ['wordpress-error', /NOPE/, reply('graphql-unknown-location')],
    ['wordpress-error', /Boom/, { errors: [{ message: 'Boom' }], data: { menuItems: { nodes: [] } } }],
    ['not-found', /no location is hidden/, reply('graphql-menu-without-location')],
    ['not-found', /no menu/, { data: { menus: { nodes: [] } } }],
    ['not-found', /no menu/, false],
    ['not-found', /no menu/, { data: { menu: null, posts: { nodes: [{ title: 'P' }] } } }],
    ['not-found', /rest_no_route/, reply('rest-no-route')],
    ['unauthorized', /rest_menu_read_access/, reply('rest-anonymous')],
    ['html-page', /HTML/, '<!DOCTYPE html><title>Log in</title>'],
    ['invalid-json', /JSON/, '[{"title":'],
    ['unknown-shape', /no menu items/, recording('harbour/menus')],
    ['unknown-shape', /no menu items/, { warnings: [] }],
    ['unknown-shape', /no menu items/, undefined],
    ['too-large', /200,000/, Array(200_001).fill({ title: 'A' })],
    ['too-large', /100 levels/, chain(101)],
    ['too-large', /64 kB/, [{ title: 'x'.repeat(70_000) }]],
  ])('%s: %s', (code, message, payload) => {
    const error = errorOf(payload);
    expect(error).toBeInstanceOf(MenuError);
    expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
  });
  test('100 levels are within the limit', () => expect(readMenu(chain(100)).items).toHaveLength(100));
});
