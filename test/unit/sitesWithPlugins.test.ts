import { readFileSync } from 'node:fs';
import { createMenuClient, readMenu } from 'react-navwalker/core';
import { expect, test } from 'vitest';
import { shape } from '../support/recordings';

const url = 'http://cms.example.com';
const FOOTER = { location: 'footer' };
const recorded = (name) => readFileSync(`test/recordings/live/plugins/${name}`, 'utf8');
const answering = (body, options) =>
  createMenuClient({ url, fetch: async () => new Response(body), ...options });

test("a hit of WPGraphQL Smart Cache keeps its items, though the plugin's version 0.2 names none", async () => {
  const menu = await answering(recorded('smart-cache-hit.json'), { source: 'graphql' }).getMenu(FOOTER);
  expect(shape(menu)).toEqual(['About', 'Contact']);
});

test.each(['graphql', 'navwalker'])('%s: a PHP warning after the JSON spoils nothing', async (source) => {
  const menu = await answering(recorded(`notice-after-json-${source}.txt`), { source }).getMenu(FOOTER);
  expect(shape(menu)).toEqual(['About', 'Contact']);
});

const ONE_ITEM = JSON.stringify([{ label: 'A "}]" \\', url: '/a/' }]);

test.each([
  `${ONE_ITEM}\n<!-- Cached {page} in [0.1] s -->`,
  `<!-- cache hit -->\n${ONE_ITEM}`,
  `Notice: x in /a.php on line 1\n${ONE_ITEM}\nWarning: Undefined array key "}" in /a.php on line 2`,
])('reads the JSON in %j', (text) => {
  expect(readMenu(text)).toEqual(readMenu(ONE_ITEM));
});

test.each([ONE_ITEM + ONE_ITEM, `${ONE_ITEM.slice(0, -1)}<!-- cut short -->`])(
  '%j is still refused',
  (text) => {
    expect(() => readMenu(text)).toThrow(/not valid JSON/);
  },
);

test.each([
  ['The field "RootQuery.menu" cannot be accessed without authentication.', 'unauthorized'],
  ['Auf das Feld „RootQuery.menu“ kann nur nach Anmeldung zugegriffen werden.', 'unauthorized'],
  ['Cannot query field "menu" on type "RootQuery".', 'wordpress-error'],
])('WPGraphQL saying %s is %s', async (message, code) => {
  const client = answering(JSON.stringify({ errors: [{ message }] }), { source: 'graphql' });
  await expect(client.getMenu(FOOTER)).rejects.toMatchObject({ code });
});

test('the pictures that plugins put into labels arrive whole, also in a stored menu', () => {
  expect(readMenu(recorded('translatepress-navwalker.json')).problems).toEqual([]);
  const picture = (srcset) =>
    readMenu([
      {
        url: '/a/',
        label: `<img src="/a.png" srcset="${srcset}" sizes="9px" loading="lazy" fetchpriority="high">A`,
      },
    ]);
  const menu = picture('/a.png 1x, /b.png 2x');
  expect([menu.problems, readMenu(menu)]).toEqual([[], menu]);
  expect(menu.items[0].markup[0].props).toEqual({
    src: '/a.png',
    srcSet: '/a.png 1x, /b.png 2x',
    sizes: '9px',
    loading: 'lazy',
  });
  expect(picture('/a.png 1x,javascript:alert(1) 2x').problems).toMatchObject([{ code: 'unsafe-markup' }]);
});

test.each([url, 'http://de.cms.example.com'])(
  'with a host for each language and "url" on %s, only the other language keeps its host',
  async (address) => {
    const client = answering(recorded('polylang-subdomain-de.json'), { source: 'navwalker', url: address });
    const { items } = await client.getMenu({ location: 'primary', language: 'de' });
    expect(items.map(({ href }) => href)).toEqual(['/', '/ueber/', `${url}/`, '/']);
  },
);
