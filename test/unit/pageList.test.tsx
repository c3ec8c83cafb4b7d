import { JSDOM } from 'jsdom';
import { Breadcrumbs, PageList, readPages } from 'react-navwalker';
import { expect, test } from 'vitest';
import { harbourMenu, lines, recording, shape, site, texts, toDom } from '../support/recordings';

const pages = readPages(recording('harbour/pages'), { site });
const listed = (props) => texts(toDom(<PageList pages={pages} {...props} />), 'a');

test.each(['object', 'URL'])('prints what wp_list_pages() printed, given the current %s', (form) => {
  const cases = recording('harbour/page-list.cases').filter(
    ({ current, pages: file }) => form === 'object' || (current.object === 'page' && file === 'pages.json'),
  );
  expect(cases.length).toBeGreaterThan(20);
  for (const { pages: file, current, props, html } of cases) {
    const list = readPages(recording(`harbour/${file.replace('.json', '')}`), { site });
    const printed = toDom(
      <PageList
        pages={list}
        current={form === 'URL' ? current.url : current}
        container={false}
        formatDate={(iso) => iso.slice(0, 10)}
        {...props}
      />,
    );
    expect(lines(printed), JSON.stringify([current, props])).toEqual(lines(JSDOM.fragment(html)));
  }
});

test("reads WPGraphQL's pages, and leaves their text out", () => {
  const nodes = [
    { id: 'cG9zdDo4', parentId: 'cG9zdDo3', title: 'B', uri: '/a/b/', menuOrder: 2 },
    { id: 'cG9zdDo3', title: 'A', uri: '/a/', content: 'Long' },
  ];
  const read = readPages({ data: { pages: { nodes } } });
  expect([shape(read), read.items[0].objectId, read.items[0].fields]).toEqual([['A', 'B<A'], 7, {}]);
  expect(readPages(read)).toEqual(read);
});

test("reads get_pages()'s rows", () => {
  expect(
    shape(
      readPages([
        { ID: 1, post_title: 'A', post_parent: 0 },
        { ID: 2, post_title: 'B', post_parent: 1 },
      ]),
    ),
  ).toEqual(['A', 'B<A']);
});

test('include, dates and a bad sort column', () => {
  expect(listed({ include: '21, 7', exclude: [7] })).toEqual(['About Us', 'Contact']);
  expect(
    texts(toDom(<PageList pages={pages} include={7} titleLi="" showDate="modified" />), 'ul > li'),
  ).toEqual(['About Us September 2, 2025']);
  expect(() => listed({ sortColumn: 'rand' })).toThrow(/Cannot sort by "rand"/);
});

test("the section sidebar lists what is under the current page's top ancestor", () => {
  expect(listed({ section: true, depth: 1, current: '/services/boatyard/repairs/' })).toEqual([
    'Boatyard',
    'Charter',
  ]);
  expect(toDom(<PageList pages={pages} section current="/nowhere/" fallback="None" />).textContent).toBe(
    'None',
  );
});

test.each([
  ['/region/frisia/', 'Home / Events / Frisia'],
  ['/services/boatyard/rigging/', 'Home / Services / Boatyard'],
  [
    {
      url: '/a-post/',
      type: 'post_type',
      object: 'post',
      id: 99,
      terms: [{ taxonomy: 'category', id: 5, ancestorIds: [] }],
    },
    'Home / News / Safety',
  ],
  ['/', 'Home'],
  ['/nowhere/', ''],
])('Breadcrumbs at %o', (current, expected) => {
  const page = toDom(<Breadcrumbs menu={harbourMenu()} current={current} home="Home" />);
  expect([page.textContent, page.querySelector('a[href="#"]')]).toEqual([expected, null]);
});
