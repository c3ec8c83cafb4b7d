import {
  bem,
  classNames,
  cleanMarkup,
  dataAttribute,
  defineField,
  depthClasses,
  descriptions,
  icons,
  linkAttributes,
  NavMenu,
  nofollow,
  readMenu,
  toText,
} from 'react-navwalker';
import { expect, test } from 'vitest';
import { texts, toDom } from '../support/recordings';

const menu = readMenu([
  {
    id: 1,
    label: 'A',
    url: '/a',
    description: 'About A',
    classes: ['mine'],
    children: [{ id: 2, label: 'B', url: '/b', description: 'About B' }],
  },
  { id: 3, label: 'C', url: '/c' },
]);
const render = (filters, shown = menu) =>
  toDom(<NavMenu menu={shown} current="/b" filters={filters} container={false} />);
const classes = (page, selector) => [...page.querySelectorAll(selector)].map((node) => node.className);
const linkOf = (row, ...filters) =>
  render(filters, readMenu([{ label: 'A', url: '/a', ...row }])).querySelector('a');

test('descriptions stand inside or after the link, at chosen depths', () => {
  expect(texts(render([descriptions()]), 'a')).toEqual(['A About A', 'B About B', 'C']);
  expect(
    texts(render([descriptions({ position: 'after', depths: [1] })]), 'a + .menu-item-description'),
  ).toEqual(['About B']);
});

test('icons come from classes or a field, on either side, or from your component', () => {
  const moved = linkOf({ classes: ['fa-solid', 'fa-house', 'fabric'] }, icons());
  expect([moved.firstChild.className, moved.parentElement.classList[0]]).toEqual([
    'fa-solid fa-house',
    'fabric',
  ]);
  expect(
    linkOf({ acf: { icon: 'icon-star' } }, icons({ field: 'icon', position: 'after' })).lastChild.className,
  ).toBe('icon-star');
  const component = ({ name }) => <svg data-name={name} />;
  expect(
    linkOf({ classes: 'fa-solid fa-house' }, icons({ component })).querySelector('[aria-hidden] > svg')
      .dataset.name,
  ).toBe('house');
});

test('an icon-only item keeps its name', () => {
  const { lastChild } = linkOf({ classes: 'icon-cart icon-only' }, icons());
  expect([lastChild.textContent, lastChild.style.position, lastChild.closest('[aria-hidden]')]).toEqual([
    'A',
    'absolute',
    null,
  ]);
});

test('depthClasses', () => {
  const page = render([depthClasses()]);
  expect(classes(page, 'a')).toEqual([
    'menu-link-depth-0 menu-link-odd menu-link-position-1 menu-link-first',
    'menu-link-depth-1 menu-link-odd menu-link-position-1 menu-link-first menu-link-last',
    'menu-link-depth-0 menu-link-even menu-link-position-2 menu-link-last',
  ]);
  expect(texts(page, '.sub-menu-depth-1 > .menu-item.menu-item-depth-1')).toEqual(['B']);
});

test('classNames adds or replaces, per depth and state', () => {
  const rules = { item: ['top', 'deep'], link: ({ isCurrent }) => ({ on: isCurrent }), level: 'list' };
  expect(classes(render([classNames({ ...rules, replace: true })]), 'li, a[class], li ul')).toEqual([
    'top',
    'list',
    'deep',
    'on',
    'top',
  ]);
  expect(classes(render([classNames(rules)]), 'li ul')).toEqual(['sub-menu list']);
});

test('bem', () => {
  expect(classes(render([bem('nav')]), 'li, li ul, [aria-current]')).toEqual([
    'mine nav__item nav__item--active-parent nav__item--active-ancestor nav__item--has-children',
    'nav__sub-menu nav__sub-menu--depth-1',
    'nav__item nav__item--active',
    'nav__link nav__link--active',
    'nav__item',
  ]);
});

test("cleanMarkup leaves no ids and only the active classes, and keeps other filters' classes", () => {
  const page = render([cleanMarkup()]);
  expect([classes(page, 'li'), page.querySelector('[id], [class=""]')]).toEqual([
    ['active-parent active-ancestor', 'active', ''],
    null,
  ]);
  expect(
    classes(render([classNames({ item: 'x' }), cleanMarkup({ keepEditorClasses: true })]), 'li')[0],
  ).toBe('mine x active-parent active-ancestor');
});

test.each([
  { meta: { nofollow: '1' } },
  { acf: { nofollow: true } },
  { meta: { _menu_item_nofollow: ['on'] } },
  { nofollow: 1 },
])('nofollow reads %o', (row) => {
  expect(linkOf(row, nofollow()).rel).toBe('nofollow');
});

test('fields become attributes, two additions to rel both stay, and a field cannot become script', () => {
  const deal = defineField({ from: 'extras.deal', sanitize: toText });
  const link = linkOf(
    { xfn: 'me', meta: { nofollow: '1', track: 7 }, extras: { deal: 'javascript:x' } },
    nofollow(),
    dataAttribute('track'),
    linkAttributes(deal, (href) => ({ href, rel: 'sponsored me' })),
  );
  expect([link.rel, link.dataset.track, link.getAttribute('href')]).toEqual([
    'me nofollow sponsored',
    '7',
    '/a',
  ]);
  expect(linkOf({ meta: { nofollow: '0' } }, nofollow()).hasAttribute('rel')).toBe(false);
});
