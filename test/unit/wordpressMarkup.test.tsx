import { existsSync } from 'node:fs';
import { JSDOM } from 'jsdom';
import { NavMenu, readMenu } from 'react-navwalker';
import { expect, test } from 'vitest';
import { harbourMenu, lines, recording, site, toDom } from '../support/recordings';

const cases = recording('harbour/nav-menu.cases');
// Only the REST API sends titles with WordPress's curly quotes and dashes.
const asTyped = (text) =>
  text
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace('…', '...')
    .replace(/[–—]|--/g, '-');
// WPGraphQL cannot tell an archive link from a custom one.
const knownToGraphQL = (name) => !/^menu-item-(type|object)-|^current-(?!menu).*-parent$/.test(name);

test.each([
  ['rest', {}],
  ['nav-menu-items', { text: asTyped }],
  ['plugin-v2-menus', { text: asTyped }],
  ['plugin-wp-api-menus', { text: asTyped }],
  ['graphql', { text: asTyped, keepClass: knownToGraphQL }],
])('prints what wp_nav_menu() printed, from %s', (source, view) => {
  const recorded = cases.filter(({ menu }) =>
    existsSync(`test/recordings/harbour/menus/${menu}/${source}.json`),
  );
  expect(recorded.length).toBeGreaterThan(70);
  for (const { menu, current, props, html } of recorded) {
    const printed = toDom(<NavMenu menu={harbourMenu(menu, source)} current={current} {...props} />);
    expect(lines(printed, view), `${menu} at ${current.url}`).toEqual(lines(JSDOM.fragment(html), view));
  }
});

test.each(['graphql-minimal', 'graphql-nested'])('%s gives the same tree as REST', (source) => {
  const outline = ({ items }) => items.map(({ id, parentId, href }) => [id, parentId, href]);
  expect(outline(harbourMenu('main-menu', source))).toEqual(outline(harbourMenu()));
});

test.each(['nl', 'en', 'de'])("prints Polylang's %s menu", (language) => {
  const { items, slug, current, html } = recording(`polylang/${language}`);
  // WordPress marks the language dropdown as the current item's parent, which it is not.
  const view = { keepClass: (name) => name !== 'current-menu-parent' };
  const printed = toDom(
    <NavMenu menu={readMenu(items, { site: { url: site.url }, slug })} current={current} />,
  );
  expect(lines(printed, view)).toEqual(lines(JSDOM.fragment(html), view));
});

test('a URL alone gives the classes of the queried page, for pages in the menu', () => {
  const menu = harbourMenu();
  const inMenu = ({ current }) =>
    current.object === 'page' && menu.items.some(({ href }) => href === current.url);
  const recorded = cases.filter((entry) => entry.menu === 'main-menu' && inMenu(entry));
  expect(recorded.length).toBeGreaterThan(15);
  // A URL does not tell a page's id, which WordPress also compares with the ids of terms.
  const view = { keepClass: (name) => name !== 'current-page-parent' };
  for (const { current, props, html } of recorded) {
    const printed = toDom(<NavMenu menu={menu} current={current.url} {...props} />);
    expect(lines(printed, view), current.url).toEqual(lines(JSDOM.fragment(html), view));
  }
});
