import { parse } from '@wordpress/block-serialization-default-parser';
import fc from 'fast-check';
import { readNavigation } from 'react-navwalker/core';
import { expect, test } from 'vitest';
import { harbourMenu, recording, shape, site } from '../support/recordings';

test.each(['edit', 'public'])('%s.json gives the main menu', (name) => {
  const menu = readNavigation(recording(`harbour/navigation-block/${name}`), { site });
  const details = ({ items }) =>
    items.map(({ href, type, object, classes, description, title, target, rel }) => ({
      href,
      type,
      object,
      classes,
      description,
      title,
      target,
      rel,
    }));
  const plain = (labels) => labels.map((label) => label.replace('–', '-'));
  expect(plain(shape(menu))).toEqual(plain(shape(harbourMenu())));
  expect(details(menu)).toEqual(details(harbourMenu()));
  expect([menu.slug, menu.name, menu.problems]).toEqual(['main-menu', 'Main Menu', []]);
});

test("block comments nest as WordPress's parser nests them", () => {
  const label = fc.constantFrom('A', 'b } c', '{"d"}', 'e / f', 'g -- h');
  const space = fc.constantFrom(' ', '\n', '  ');
  const { blocks } = fc.letrec((tie) => ({
    blocks: fc.array(tie('block'), { maxLength: 3 }).map((list) => list.join('\n<!-- a note -->')),
    block: fc
      .tuple(
        fc.constantFrom('navigation-link', 'core/navigation-submenu', 'group'),
        label,
        space,
        fc.option(tie('blocks'), { maxDepth: 3 }),
      )
      .map(([name, text, gap, inner]) => {
        const start = `<!--${gap}wp:${name}${gap}${JSON.stringify({ label: text, style: { a: {} } }).replaceAll('--', '\\u002d\\u002d')}${gap}`;
        return inner === null ? `${start}/-->` : `${start}--><div>${inner}</div><!-- /wp:${name} -->`;
      }),
  }));
  const expected = (list, parent) =>
    list.flatMap(({ blockName, attrs, innerBlocks }) =>
      blockName?.includes('navigation')
        ? [parent ? `${attrs.label}<${parent}` : attrs.label, ...expected(innerBlocks, attrs.label)]
        : expected(innerBlocks, parent),
    );
  fc.assert(
    fc.property(
      blocks,
      (raw) => void expect(shape(readNavigation({ content: { raw } }))).toEqual(expected(parse(raw))),
    ),
    { seed: 3, numRuns: 300 },
  );
});

test('blocks that are not links are listed, and unsafe links are refused', () => {
  const menu = readNavigation(
    '<!-- wp:home-link /--><!-- wp:search /--><!-- wp:navigation-link {"label":"X","url":"javascript:x"} /-->',
  );
  expect(menu.items.map(({ label, href }) => [label, href])).toEqual([
    ['Home', '/'],
    ['X', undefined],
  ]);
  expect(menu.problems.map(({ code }) => code)).toEqual(['unsafe-url', 'left-out']);
});

test('a submenu that opens on click is an item without a link', () => {
  const item = (inner) => `<li class="wp-block-navigation-item">${inner}</li>`;
  const html = item(
    `<button><span class="wp-block-navigation-item__label">A &amp;lt; <em>B</em></span></button><ul>${item('<a href="/c?d&amp;e">C</a>')}</ul>`,
  );
  expect(readNavigation(html).items).toMatchObject([
    { label: 'A &lt; B' },
    { label: 'C', href: '/c?d&e', parentId: '1' },
  ]);
});

test.each([
  ['not-found', []],
  ['ambiguous', [{ slug: 'a' }, { slug: 'b' }]],
  ['unknown-shape', { title: 'A' }],
  ['unauthorized', recording('harbour/replies/rest-anonymous').body],
  ['invalid-json', '<!-- wp:navigation-link {"label": /-->'],
  ['html-page', '<!doctype html>'],
])('%s', (code, payload) => expect(() => readNavigation(payload)).toThrow(expect.objectContaining({ code })));
