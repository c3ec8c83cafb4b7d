import {
  customItem,
  detectLanguage,
  matchLanguage,
  filterMenu,
  groupPages,
  readMenu,
  readPages,
  separateSwitcher,
  subMenu,
  visibleTo,
  withHomeLink,
} from 'react-navwalker/core';
import { describe, expect, test } from 'vitest';
import { harbourMenu, recording, shape, site } from '../support/recordings';

const menu = harbourMenu();
const pages = readPages(recording('harbour/pages'), { site });
const topLabels = ({ items }) => items.filter((item) => !item.parentId).map((item) => item.label);

describe('visibleTo', () => {
  const visitors = {
    guest: { loggedIn: false, rules: { paid: false } },
    member: { loggedIn: true, roles: ['subscriber'], rules: { paid: () => true, slow: async () => false } },
    editor: { loggedIn: true, roles: ['editor'] },
  };
  test.each([
    [{}, 'guest member editor'],
    [{ roles: '', display_mode: 'show' }, 'guest member editor'],
    [{ roles: 'in' }, 'member editor'],
    [{ roles: 'out' }, 'guest'],
    [{ roles: { 2: 'editor' } }, 'editor'],
    [{ roles: ['editor'], display_mode: 'hide' }, 'guest member'],
    [{ display_mode: 'hide' }, ''],
    [{ classes: ['logged-out'] }, 'guest'],
    [{ classes: ['logged-in'], meta: { visibility: ['subscriber'] } }, 'member'],
    [{ acf: { visibility: 'paid' } }, 'member'],
    [{ type: 'log_out' }, 'member editor'],
    ...['typo', 'constructor', 'slow', { nested: {} }].map((visibility) => [{ visibility }, '']),
    [{ roles: 'typo', display_mode: 'hide' }, ''],
  ])('%o is for "%s"', (row, expected) => {
    const one = readMenu([{ title: 'A', ...row }]);
    const sees = (name) => visibleTo(one, visitors[name], { types: { log_out: 'logged-in' } }).items.length;
    expect(Object.keys(visitors).filter(sees).join(' ')).toBe(expected);
  });

  test('a hidden item takes its subtree and leaves no trace', () => {
    const full = readMenu([
      { id: 'open', title: 'A' },
      { id: 'secret-child', parent: 'secret', title: 'Secret', url: 'javascript:x' },
      { id: 'secret', title: 'Secret', roles: 'in' },
    ]);
    expect(JSON.stringify(visibleTo(full, { loggedIn: false }))).not.toMatch(/secret/i);
    expect([full.items.length, full.problems.length]).toEqual([3, 1]);
  });
});

test('filterMenu takes subtrees', () => {
  expect(shape(filterMenu(menu, (item) => !/Services|News|Events|Our Team/.test(item.label)))).toEqual([
    'Home',
    'About Us',
    'History & Mission<About Us',
    'Boats<About Us',
    'Shop',
    'Members',
    'Contact',
  ]);
});

test('subMenu takes the children of an item, or the current section', () => {
  expect(shape(subMenu(menu, { parent: 36 }))).toEqual(['Instructors', 'Join the Crew<Instructors']);
  expect(topLabels(subMenu(menu, { current: '/services/boatyard/rigging/' }))).toEqual([
    'Charter',
    'Boatyard',
    'Courses',
  ]);
  expect(
    topLabels(subMenu(menu, { current: '/services/boatyard/repairs/', level: 1, includeParent: true })),
  ).toEqual(['Boatyard']);
  expect(subMenu(menu, { current: '/nowhere/' }).items).toEqual([]);
});

test('a custom item type passes through with its label', () => {
  expect(
    readMenu([{ title: 'A', type: 'author', object: 'user', type_label: 'Author' }]).items[0],
  ).toMatchObject({ type: 'author', typeLabel: 'Author' });
});

test('groupPages groups top-level pages and keeps their children', () => {
  const grouped = groupPages(pages, { by: 'year' });
  expect(JSON.parse(JSON.stringify(grouped))).toStrictEqual(grouped);
  expect(topLabels(grouped)).toEqual(['2025', '2024', '2023', '2022', '2021']);
  expect(shape(grouped)).toEqual(expect.arrayContaining(['About Us<2025', 'Our Team<About Us']));
  expect(
    topLabels(
      groupPages(subMenu(pages, { parent: 17 }), {
        by: ({ label }) => (label[0] === 'R' ? 'R words' : undefined),
      }),
    ),
  ).toEqual(['R words', 'Winter Storage']);
});

test('withHomeLink puts the front page first, once, or adds a link', () => {
  const { items } = withHomeLink(pages, 'Start');
  expect([items.length, items[0].id, items[0].label]).toEqual([pages.items.length, '4', 'Start']);
  expect(withHomeLink(subMenu(pages, { parent: 17 })).items[0]).toMatchObject({ label: 'Home', href: '/' });
});

test.each([
  ['/en/', 'en'],
  ['/en', 'en'],
  ['/EN/about?x#y', 'en'],
  ['/energy/', 'nl'],
  ['/blog/en/', 'nl'],
  ['/de-luxe/', 'nl'],
  ['/de/', 'de-DE'],
  ['/pt_BR/', 'pt'],
  ['/?lang=pt-br', 'pt'],
  ['https://de.example.com/a', 'de-DE'],
  ['https://en.com/', 'nl'],
  [{ url: '/en/a' }, 'en'],
  [new URL('https://example.com/en/a'), 'en'],
  [undefined, 'nl'],
])('detectLanguage(%o) is %s', (current, expected) => {
  expect(detectLanguage(current, { languages: ['nl', 'en', 'de-DE', 'pt'], defaultLanguage: 'nl' })).toBe(
    expected,
  );
});

test('customItem keeps a safe link, and drops one that could run script', () => {
  const hrefOf = (href) => customItem({ id: 'log-in', label: 'Log in', href }).href;
  expect(['/log-in/', ' java\tscript:x', undefined].map(hrefOf)).toEqual(['/log-in/', undefined, undefined]);
});

test("separateSwitcher takes out Polylang's dropdown with its parent", () => {
  const whole = readMenu(recording('polylang/de').items);
  const { menu: rest, languages } = separateSwitcher(whole);
  expect(languages.map(({ lang, parentId }) => [lang, parentId])).toEqual([
    ['nl-NL', null],
    ['en-GB', null],
    ['de-DE', null],
  ]);
  expect(rest.items).toHaveLength(whole.items.length - 4);
  expect(separateSwitcher(whole).menu).toBe(rest);
  expect(separateSwitcher(null)).toEqual({ menu: { items: [], problems: [] }, languages: [] });
  expect(() => separateSwitcher([{ title: 'A' }])).toThrow(/readMenu/);
});

test.each([
  ['pt_BR', 'pt-br'],
  ['pt-PT', 'pt'],
  ['de', 'de-CH'],
  ['fr', undefined],
])('matchLanguage finds %s as %s', (wanted, found) => {
  expect(matchLanguage(wanted, ['pt-br', 'pt', 'de-CH'])).toBe(found);
});
