import { parse } from '@wordpress/block-serialization-default-parser';
import { readMenu, readNavigation, separateSwitcher } from 'react-navwalker/core';
import { describe, expect, test } from 'vitest';
import { harbourMenu, recording, shape, site } from '../support/recordings';

describe('the HTML of wp_nav_menu()', () => {
  const cases = recording('harbour/nav-menu.cases').filter(
    ({ menu, props }) => menu === 'main-menu' && Object.keys(props).length === 0,
  );
  const summary = ({ items }) =>
    items.map(({ id, parentId, label, href, type, object, classes }) => ({
      id,
      parentId,
      label,
      href,
      type,
      object,
      classes,
    }));
  const [{ html }] = cases;

  test('has the ids and the classes of the JSON, whichever page it was printed on', () => {
    expect(cases.length).toBeGreaterThan(10);
    for (const printed of cases)
      expect(summary(readMenu(printed.html, { site }))).toEqual(summary(harbourMenu()));
  });

  test.each(
    [JSON.stringify(html), { html }, { data: { page: null, menu: html } }, [{ rendered: html }]].map(
      (payload) => [payload],
    ),
  )('is read in envelope %#', (payload) => {
    expect(readMenu(payload, { site })).toEqual({
      ...readMenu(html, { site }),
      slug: 'main-menu',
      problems: [],
    });
  });

  test('is chosen among others by slug, and gives way to rows', () => {
    const footer = '<ul><li class="menu-item menu-item-highlight"><a href="/a/">A</a></li></ul>';
    expect(readMenu({ header: html, footer }, { slug: 'footer' }).items).toMatchObject([
      { label: 'A', classes: ['menu-item-highlight'] },
    ]);
    expect(shape(readMenu({ html, nodes: [{ label: 'B' }] }))).toEqual(['B']);
  });

  test('is refused as part of a whole page', () => {
    for (const page of [`<!doctype html><body>${html}`, `<div>${html}<main></main></div>`])
      expect(() => readMenu(page)).toThrow(/HTML page/);
  });
});

test('readMenu sends a navigation post to readNavigation', () => {
  const post = recording('harbour/navigation-block/public');
  for (const payload of [post, [post], { data: [{ title: post.title, content: post.content }] }])
    expect(() => readMenu(payload)).toThrow(/readNavigation/);
});

describe('blocks as JSON', () => {
  test('from parse_blocks() are read as their saved content is', () => {
    const { raw } = recording('harbour/navigation-block/edit').content;
    expect(readNavigation(JSON.stringify(parse(raw)), { site })).toEqual(readNavigation(raw, { site }));
  });

  const hats = {
    name: 'core/navigation-link',
    clientId: 'b',
    attributes: { label: 'Hats --> <b>new</b>', url: '/hats/' },
  };
  const shop = {
    __typename: 'CoreNavigationSubmenu',
    clientId: 'a',
    attributes: { label: 'Shop', url: '/shop/' },
  };

  test.each([
    ['nested', [{ ...shop, innerBlocks: [hats] }]],
    ['flat', [shop, { ...hats, parentClientId: 'a' }]],
    ['both', [{ ...shop, innerBlocks: [{ clientId: 'b' }] }, hats]],
  ])('from editorBlocks are read %s', (_, editorBlocks) => {
    const menu = readNavigation({ data: { node: { editorBlocks } } });
    expect([shape(menu), menu.problems]).toEqual([['Shop', 'Hats --> new<Shop'], []]);
  });
});

test("WPML's switcher block is a switcher", () => {
  const link = (href, content) => `<a data-wpml="link" href="${href}">${content}</a>`;
  const label = (text) => `<span data-wpml="label" data-wpml-label-type="native">${text}</span>`;
  const html = `<li class="wp-block-navigation-item"><a href="/shop/">Shop</a></li>
    <div class="wpml-language-switcher-block"><ul><li class="wp-block-navigation-item has-child">
      <span data-wpml="current-language-item">${link('/', label('English'))}</span>
      <ul>
        <li data-wpml="language-item">${link('/de/', label('Deutsch'))}</li>
        <li data-wpml="language-item">${link('/br/', '<img data-wpml="flag-url" src="/res/flags/pt-br.svg" alt="Português">')}</li>
      </ul></li></ul></div>`;
  const { menu, languages } = separateSwitcher(readNavigation(html));
  expect([shape(menu), languages.map(({ lang }) => lang), menu.problems]).toEqual([
    ['Shop'],
    ['en', 'de', 'pt-br'],
    [],
  ]);
});
