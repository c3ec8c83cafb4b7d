import {
  BootstrapMenu,
  Breadcrumbs,
  detectLanguage,
  MobileMenu,
  NavMenu,
  readMenu,
  SplitMenu,
  subMenu,
} from 'react-navwalker';
import { describe, expect, test } from 'vitest';
import { harbourMenu, lines, texts, toDom } from '../support/recordings';

const site = { url: 'https://cms.example.com' };
const menuOf = (urls, row = {}) =>
  readMenu(
    urls.map((url) => ({ label: url, url, ...row })),
    { site },
  );

/** The links that are lit: `*` marks the current one, and the others are ancestors. */
function lit(menu, current, props) {
  const found = [];
  function note(link, { item, isCurrent, isCurrentAncestor }) {
    if (isCurrent || isCurrentAncestor) found.push(isCurrent ? `*${item.label}` : item.label);
    return link;
  }
  toDom(<NavMenu menu={menu} current={current} filters={[{ linkProps: note }]} {...props} />);
  return found;
}

test.each([
  {},
  { type: 'custom' },
  { type: 'post_type_archive', object: 'wine' },
  { type: 'taxonomy', object: 'region', object_id: 4 },
  { type: 'post_type', object: 'guide', object_id: 5 },
])('an item %j is the ancestor of the pages in its folder', (row) => {
  const menu = menuOf(['/', '/wine/', '/wines/', '/wines/red/', '/wines/?sort=new', '/wines/#top'], row);
  expect(lit(menu, '/wines/red/rioja/')).toEqual(['/wines/', '/wines/red/']);
  expect(lit(menu, '/wines/red/rioja/', { match: 'wordpress' })).toEqual([]);
});

test.each([
  [['/tag/oak/'], '/tag/oak/page/12/', ['*/tag/oak/']],
  [['/tag/oak/', '/tag/oak/page/2/'], '/tag/oak/page/2/', ['/tag/oak/', '*/tag/oak/page/2/']],
  [['/', '/shop/'], '/page/3/', ['*/']],
  [['/story/'], '/story/comment-page-2/#comments', ['*/story/']],
  [['/', '/visit/'], '/visit.html', ['*/visit/']],
  [['/', '/visit/'], '/visit/index.html', ['*/visit/']],
  [['/', '/visit/'], '/index.html', ['*/']],
  [['/visit/'], '/visit/tours.html', ['/visit/']],
  [['/visit.html'], '/visit/', ['*/visit.html']],
  [['/', '/#map', '/#hours'], '/', ['*/']],
  [['/', '/#map', '/#hours'], '/#hours', ['*/#hours']],
  [['/', '/#map', '/#hours'], '#hours', ['*/#hours']],
  [['/', '/#map', '/#hours'], '/#unlisted', ['*/']],
  [['/', '#map', '#%C3%BCber'], '/#über', ['*#%C3%BCber']],
  [['/#map', '/visit/'], '/', []],
  [['/#map', '/visit/'], '/visit/#map', ['*/visit/']],
  [['/visit/#form'], '/visit/', ['*/visit/#form']],
  [['#', '/visit/'], '/visit/#', ['*/visit/']],
  [['/fr/', '/fr/vins/', '/shop/'], '/fr/vins/', ['*/fr/vins/']],
  [['/pt-br/', '/pt-br/vinhos/'], '/pt-br/vinhos/tinto/', ['/pt-br/vinhos/']],
  [['/', '/it/', '/it/vini/'], '/it/vini/', ['*/it/vini/']],
  [['/it/', '/library/'], '/it/helpdesk/', ['/it/']],
  [['/faq/', '/faq/cork/'], '/faq/cork/', ['/faq/', '*/faq/cork/']],
  [['/fr/'], '/fr/', ['*/fr/']],
  [['/sale/?utm_source=menu'], '/sale/', ['*/sale/?utm_source=menu']],
  [['/sale/?utm_source=menu'], '/sale/hats/', ['/sale/?utm_source=menu']],
  [['/sale/?utm_source=menu', '/sale/'], '/sale/', ['*/sale/']],
  [['/sale/?sort=new'], '/sale/', []],
  [['/hatut/?lang=fi'], '/hatut/', ['*/hatut/?lang=fi']],
  [['/hatut/?lang=fi'], '/hatut/?lang=sv', []],
  [['/About/'], '/about/', ['*/About/']],
  [['/About/', '/about/'], '/about/', ['*/about/']],
  [['/'], '/?product_cat=hats', []],
  [['/'], '/?m=202403', []],
  [['/?lang=fi'], '/?m=202403&lang=fi', []],
  [['/', '/?product_cat=hats'], '/?product_cat=hats', ['*/?product_cat=hats']],
  [['/'], '/?paged=2&fbclid=1', ['*/']],
  [
    ['https://blog.example.org/notes/'],
    'https://blog.example.org/notes/one/',
    ['https://blog.example.org/notes/'],
  ],
  [['https://blog.example.org/notes/'], '/notes/one/', []],
])('%j at %s', (urls, current, expected) => expect(lit(menuOf(urls), current)).toEqual(expected));

test.each(['/#', `${site.url}/#`])('a parent that links to %s is not the home page', (url) => {
  const menu = readMenu(
    [
      { label: 'Home', url: '/' },
      { label: 'Shop', url, children: [{ label: 'Hats', url: '/hats/' }] },
    ],
    { site },
  );
  expect([lit(menu, '/'), lit(menu, '/', { match: 'wordpress' })]).toEqual([['*Home'], ['*Home', '*Shop']]);
});

test('the classes of the page that a payload was printed on give way to those of the URL', () => {
  const menu = readMenu([
    { label: 'A', url: '/a/', classes: 'current-menu-item new' },
    { label: 'B', url: '/b/' },
  ]);
  const marked = (props) => texts(toDom(<NavMenu menu={menu} {...props} />), '.current-menu-item');
  expect([marked(), marked({ current: '/b/' }), marked({ current: '/b/', match: 'wordpress' })]).toEqual([
    ['A'],
    ['B'],
    ['A', 'B'],
  ]);
});

test("a language's home page is no ancestor as a page either", () => {
  const menu = menuOf(['/nl/', '/nl/wijn/'], { type: 'post_type', object: 'page' });
  expect(toDom(<NavMenu menu={menu} current="/nl/wijn/" />).querySelector('li').className).not.toMatch(
    /current/,
  );
});

test('match="wordpress" ignores the hash, page numbers and file endings', () => {
  const menu = menuOf(['/', '/#map', '/visit/']);
  const at = (current) => lit(menu, current, { match: 'wordpress' });
  expect([at('/#map'), at('/visit/page/2/'), at('/visit.html')]).toEqual([['*/', '*/#map'], [], []]);
});

test.each(['/app', '/app/', 'app'])('basePath %s is taken off the current path', (basePath) => {
  const menu = menuOf(['/', '/visit/', '/apple/']);
  const at = (current) => lit(menu, current, { basePath });
  expect(['/app', '/app/visit/tours/', '/visit/', '/apple/', 'https://front.test/app/visit'].map(at)).toEqual(
    [['*/'], ['/visit/'], ['*/visit/'], ['*/apple/'], ['*/visit/']],
  );
  expect(detectLanguage('/app/fr/vins/', { languages: ['en', 'fr'], basePath })).toBe('fr');
});

test.each([
  { pathname: '/visit/', search: '?day=1', hash: '#map', state: null, key: 'a' },
  { pathname: '/visit/', search: 'day=1', hash: 'map' },
  { pathname: '/visit/', search: { day: 1 }, hash: 'map', href: '/visit/?day=1#map' },
  new URL('https://front.test/visit/?day=1#map'),
])("a router's location %j", (location) => {
  const menu = menuOf(['/visit/', '/visit/?day=1', '/visit/?day=1#map']);
  expect(lit(menu, location)).toEqual(['*/visit/?day=1#map']);
});

describe('a page under a nested section', () => {
  const children = [
    { label: 'Wines', url: '/wines/' },
    { label: 'Gifts', url: '/gifts/' },
  ];
  const menu = readMenu([
    { label: 'Home', url: '/' },
    { label: 'Shop', children },
  ]);
  const props = { menu, current: '/wines/rioja/' };

  test('lights up the way to it in every component', () => {
    expect(texts(toDom(<NavMenu {...props} />), '.current-menu-ancestor > a')).toEqual(['Shop', 'Wines']);
    expect(texts(toDom(<SplitMenu {...props} />), '[data-current=ancestor]')).toEqual(['Shop', 'Wines']);
    expect(texts(toDom(<BootstrapMenu {...props} />), '.active')).toEqual(['Shop', 'Wines']);
    expect(texts(toDom(<MobileMenu inline {...props} />), '[aria-expanded=true]')).toEqual(['Shop']);
    expect(toDom(<NavMenu {...props} />).querySelector('[aria-current]')).toBeNull();
  });

  test('has breadcrumbs and a sub-menu', () => {
    expect(toDom(<Breadcrumbs {...props} />).textContent).toBe('Shop / Wines');
    expect(subMenu(menu, { current: '/app/wines/rioja/', basePath: '/app' }).name).toBe('Shop');
  });
});

test("an accordion opens at the page's own item, before a section that only its path names", () => {
  const menu = readMenu([
    { label: 'Wines', url: '/wines/', children: [{ label: 'Red', url: '/red/' }] },
    { label: 'Offers', children: [{ label: 'Rioja', url: '/wines/rioja/' }] },
  ]);
  const page = toDom(<MobileMenu inline multiple={false} menu={menu} current="/wines/rioja/" />);
  expect(texts(page, '[aria-expanded=true]')).toEqual(['Offers']);
});

test("the parent of a page's anchors is lit while none of them is", () => {
  const children = ['/visit/#map', '/visit/#hours'].map((url) => ({ label: url, url }));
  expect(lit(readMenu([{ label: 'Visit', children }]), '/visit/')).toEqual(['Visit']);
});

test.each([
  ['post', '/a-new-post/', ['News']],
  ['course', '/course/knots/', ['Services', 'Courses']],
  ['page', '/unlisted/', []],
])("a queried %s lights up what lists it, with WordPress's classes alone", (object, url, expected) => {
  const menu = harbourMenu();
  const current = { url, type: 'post_type', object, id: 999 };
  const markup = (match) => lines(toDom(<NavMenu menu={menu} current={current} match={match} />));
  expect([lit(menu, current), lit(menu, current, { match: 'wordpress' })]).toEqual([expected, []]);
  expect(markup('visitor')).toEqual(markup('wordpress'));
  expect(texts(toDom(<Breadcrumbs menu={menu} current={current} />), 'a')).toEqual(expected);
});

test("an accordion shows the current item's own children", () => {
  const menu = readMenu([
    { label: 'Docs', url: '/docs/', children: [{ label: 'Start', url: '/docs/start/' }] },
  ]);
  expect(
    texts(toDom(<MobileMenu inline menu={menu} current="/docs/" />), '[data-level][data-state=open]'),
  ).toEqual(['Start']);
});
