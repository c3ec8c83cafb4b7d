// @vitest-environment jsdom
import { renderToStaticMarkup } from 'react-dom/server';
import {
  appearance,
  BootstrapMenu,
  mapMenu,
  MegaMenu,
  MenuInspector,
  MobileMenu,
  MultilingualMenu,
  NavMenu,
  readMenu,
  readNavigation,
  ResponsiveMenu,
  SplitMenu,
} from 'react-navwalker';
import { describe, expect, test } from 'vitest';

const image = { src: '/boat.jpg', width: 600, height: 400, alt: 'A boat', srcSet: '/boat-2x.jpg 1200w' };
const menu = readMenu([
  {
    label: 'Fleet',
    url: '/fleet/',
    children: [
      { label: 'Offer', url: '/offer/', description: 'Half price', appearance: { showAs: 'card', image } },
      { label: 'Yachts', url: '/yachts/', appearance: { image, badge: '<b>New</b>' } },
    ],
  },
  { label: 'Book', url: '/book/', appearance: { showAs: 'button' } },
  { label: 'News', url: '/news/' },
  { label: 'Contact', url: '/contact/' },
]);

const parse = (element) => new DOMParser().parseFromString(renderToStaticMarkup(element), 'text/html');
const hrefsIn = (page, selector) =>
  [...page.querySelectorAll(`${selector} a[href]`)].map((link) => link.getAttribute('href'));
const read = (given) => {
  const { items, problems } = readMenu([{ label: 'A', url: '/a/', appearance: given }]);
  return [items[0].appearance, problems.map(({ code }) => code)];
};

describe('reading', () => {
  test.each([
    [
      { image, badge: 0, showAs: 'card', submenu: 'columns' },
      { image, badge: '0', showAs: 'card', submenu: 'columns' },
      [],
    ],
    [{ showAs: 'link', badge: ' ', image: null }, undefined, []],
    [{ showAs: 'banner', submenu: 'grid', badge: 'Hi' }, { badge: 'Hi' }, ['left-out', 'left-out']],
    [{ badge: { text: 'Hi' }, colour: 'red' }, undefined, ['left-out', 'left-out']],
    [{ image: { src: 'java\tscript:alert(1)' } }, undefined, ['unsafe-url']],
    [
      { image: { src: '/a.jpg', width: 'wide', srcSet: 'data:x 2x' } },
      { image: { src: '/a.jpg' } },
      ['unsafe-url'],
    ],
    [{ image: 12 }, undefined, ['left-out']],
  ])('%j', (given, expected, codes) => expect(read(given)).toEqual([expected, codes]));

  test("leaves a site's own field of that name alone", () => {
    const { items, problems } = readMenu([
      { label: 'A', url: '/a/', appearance: 'dark', navwalker_appearance: { badge: 'Hi' } },
    ]);
    expect([items[0].fields, items[0].appearance, problems]).toEqual([
      { appearance: 'dark' },
      { badge: 'Hi' },
      [],
    ]);
  });

  test('keeps it in a stored menu, and checks pictures there and in mapMenu', () => {
    const stored = JSON.stringify(menu);
    expect(readMenu(stored)).toEqual(menu);
    const unsafe = { image: { src: 'javascript:alert(1)' } };
    for (const changed of [
      readMenu(stored.replaceAll('/boat.jpg', unsafe.image.src)),
      mapMenu(menu, (item) => (item.appearance?.image ? { ...item, appearance: unsafe } : item)),
    ]) {
      expect(changed.items.filter((item) => item.appearance?.image)).toEqual([]);
      expect(changed.problems.map(({ code }) => code)).toEqual(['unsafe-url', 'unsafe-url']);
    }
  });

  test('a panel of blocks has its headings as columns and its linked pictures as cards', () => {
    const { items, problems } = readNavigation({
      content: {
        rendered: `<li class="wp-block-navigation-item"><button>Shop</button><div><div class="wp-block-columns">
          <div class="wp-block-column"><div class="wp-block-group"><h3 class="wp-block-heading">Sails</h3></div>
            <ul class="wp-block-list"><li><a href="/jibs/">Jibs</a></li></ul><p><a href="/mains/">Mains</a></p></div>
          <div class="wp-block-column"><figure class="wp-block-image"><a href="/sale/"><img src="/s.jpg" alt="Ropes" width="600" height="400"></a></figure>
            <h4><a href="/sale/">Sale &amp; more</a></h4><p>Until May</p></div>
          <div class="wp-block-column"><p><a href="/help/">Help</a></p><h3>Just words</h3></div>
        </div><button aria-label="Close"></button></div><a href="/shop/"><span class="wp-block-navigation-item__label">Shop</span></a></li>
        <div class="wp-block-buttons"><div class="wp-block-button"><a class="wp-block-button__link" href="/book/">Book</a></div></div>`,
      },
    });
    const labelOf = (id) => items.find((item) => item.id === id)?.label;
    expect(items.map((item) => [labelOf(item.parentId), item.label, item.href, item.appearance])).toEqual([
      [undefined, 'Shop', '/shop/', { submenu: 'columns' }],
      ['Shop', 'Sails', undefined, undefined],
      ['Sails', 'Jibs', '/jibs/', undefined],
      ['Sails', 'Mains', '/mains/', undefined],
      [
        'Shop',
        'Sale & more',
        '/sale/',
        { showAs: 'card', image: { src: '/s.jpg', width: 600, height: 400, alt: 'Ropes' } },
      ],
      ['Shop', 'Help', '/help/', undefined],
      [undefined, 'Book', '/book/', { showAs: 'button' }],
    ]);
    expect([items[4].description, problems.map(({ code }) => code)]).toEqual(['Until May', ['left-out']]);
  });
});

describe.each(
  Object.entries({ ResponsiveMenu, MegaMenu, SplitMenu, MobileMenu, MultilingualMenu, BootstrapMenu }),
)('%s', (_, Variant) => {
  test('shows pictures and badges inside their links, and a card below the links', () => {
    const page = parse(<Variant menu={menu} />);
    const [yachts, offer] = page.querySelectorAll('a:has(img)');
    expect([yachts.textContent, offer.textContent]).toEqual(['Yachts <b>New</b>', 'Offer Half price']);
    expect(page.body.textContent.match(/Half price/g)).toHaveLength(1);
    const picture = yachts.querySelector('img');
    expect(['width', 'height', 'srcset', 'loading'].map((name) => picture.getAttribute(name))).toEqual([
      '600',
      '400',
      image.srcSet,
      'lazy',
    ]);
    expect(hrefsIn(page, '[data-show-as=button]')).toEqual(['/book/']);
  });

  test('takes a component for its pictures', () => {
    const page = parse(<Variant menu={menu} imageComponent={({ src }) => <i>{src}</i>} />);
    expect([page.querySelectorAll('img').length, page.querySelectorAll('i').length]).toEqual([0, 2]);
  });
});

test.each([ResponsiveMenu, MegaMenu])(
  "the developer's layout and featured content win over the editor's (%#)",
  (Variant) => {
    const dropdown = mapMenu(menu, (item) =>
      item.label === 'Fleet' ? { ...item, appearance: { submenu: 'dropdown' } } : item,
    );
    const describePanel = (props) => {
      const page = parse(<Variant menu={menu} {...props} />);
      return [
        page.querySelector('[data-layout]').dataset.layout,
        hrefsIn(page, '.navwalker-columns'),
        hrefsIn(page, '.navwalker-featured'),
      ];
    };
    expect(describePanel()).toEqual(['full', ['/yachts/'], ['/offer/']]);
    expect(describePanel({ menu: dropdown })[0]).toBe('compact');
    expect(describePanel({ menu: dropdown, layout: 'full' })[0]).toBe('full');
    expect(describePanel({ renderFeatured: () => <a href="/own/">Own</a> })).toEqual([
      'full',
      ['/offer/', '/yachts/'],
      ['/own/'],
    ]);
  },
);

test('a button leaves for "More" last', () => {
  const page = parse(<SplitMenu menu={menu} max={2} />);
  expect(hrefsIn(page, '.navwalker-list > :first-child')).toEqual(['/book/']);
});

test("NavMenu prints WordPress's markup, until it is given the filter", () => {
  const count = (filters) =>
    parse(<NavMenu menu={menu} filters={filters} />).querySelectorAll('img, .navwalker-badge').length;
  expect([count([]), count([appearance()])]).toEqual([0, 3]);
});

test('the inspector shows the choices', () => {
  expect(parse(<MenuInspector menu={menu} />).body.textContent).toMatch(
    /PictureCard.*PictureBadge: <b>New<\/b>.*Button/,
  );
});
