import { renderToStaticMarkup } from 'react-dom/server';
import { MenuInspector, mergeProps, NavMenu, readMenu } from 'react-navwalker';
import { describe, expect, test } from 'vitest';
import { harbourMenu, linkNamed, recording, texts, toDom } from '../support/recordings';

const menu = harbourMenu();
const small = readMenu([{ id: 1, label: 'A', url: '/a', children: [{ id: 2, label: 'B', url: '/b' }] }]);
const currentAt = (current, shown = menu) =>
  texts(toDom(<NavMenu menu={shown} current={current} />), '[aria-current=page]');

describe('a URL as current', () => {
  test.each([
    '/contact',
    '/contact/?utm=1#top',
    '/c%6Fntact/',
    'https://www.front.test/contact/',
    { url: '/contact' },
    new URL('https://front.test/contact'),
  ])('%o', (url) => {
    expect(currentAt(url)).toEqual(['Contact']);
  });
  test("an item's own query must be there", () => {
    const odd = harbourMenu('odd-labels');
    expect(currentAt('/faq/', odd)).toEqual([]);
    expect(currentAt('/faq?page=2&x=1&topic=boats', odd)).toEqual(['Q&A']);
    expect(currentAt('/ヨット教室', odd)).toEqual(['ヨット教室']);
  });
  test('the root is not current for a search or a plain permalink', () => {
    expect([currentAt('/?s=boat'), currentAt('/?page_id=7'), currentAt('/?utm=1')]).toEqual([
      [],
      [],
      ['Home'],
    ]);
  });
  test('pages above an unlisted page are its ancestors, and the home page is not', () => {
    const page = toDom(<NavMenu menu={menu} current="/services/boatyard/rigging/" />);
    expect(texts(page, '.current-page-ancestor > a')).toEqual(['Services', 'Boatyard']);
  });
  test('works without a site, and never for another host', () => {
    const bare = readMenu(recording('harbour/menus/main-menu/rest'));
    expect([currentAt('/contact/', bare), currentAt('/', bare)]).toEqual([['Contact'], ['Home']]);
  });
  test('works with or without the subfolder of a site', () => {
    const inFolder = readMenu([{ title: 'A', url: 'https://x.test/blog/a/' }], {
      site: { url: 'https://x.test/blog' },
    });
    for (const url of ['/a', '/blog/a', 'https://x.test/blog/a'])
      expect(currentAt(url, inFolder)).toEqual(['A']);
  });
});

test('falls back to a node or to another menu', () => {
  expect(renderToStaticMarkup(<NavMenu menu={null} />)).toBe('');
  expect(renderToStaticMarkup(<NavMenu menu={harbourMenu('empty')} fallback={<p>None</p>} />)).toBe(
    '<p>None</p>',
  );
  expect(texts(toDom(<NavMenu fallback={small} />), 'a')).toEqual(['A', 'B']);
});

test('a raw payload gets an error that names the cure', () => {
  expect(() => toDom(<MenuInspector menu={[{ title: 'A' }]} />)).toThrow(/readMenu/);
  expect(() => toDom(<NavMenu menu={recording('harbour/menus/main-menu/plugin-v2-menus')} />)).toThrow(
    /readMenu/,
  );
});

test("the router's link is used for internal links only", () => {
  const page = toDom(
    <NavMenu menu={harbourMenu('odd-labels')} linkComponent={(props) => <a data-router {...props} />} />,
  );
  const routed = ['Q&A', 'Top', 'Price list', 'Log in', 'No scheme', 'Lookalike host'].filter((text) =>
    linkNamed(page, text).hasAttribute('data-router'),
  );
  expect(routed).toEqual(['Q&A']);
});

test('render props get props to spread and the state', () => {
  const page = toDom(
    <NavMenu
      menu={small}
      current="/b"
      ids={false}
      before="<b>"
      itemsWrap={(props) => <menu {...props} />}
      renderItem={(props, { isCurrentParent }) => <li {...props} data-parent={isCurrentParent} />}
      renderLevel={(props, { item }) => <ol {...props} aria-label={item.label} />}
      renderLink={(props, { isCurrent }) =>
        isCurrent ? <strong>{props.children}</strong> : <a {...props} />
      }
    />,
  );
  expect(texts(page, 'menu.menu > [data-parent=true] > ol.sub-menu[aria-label=A] > li')).toEqual(['<b>B']);
  expect(texts(page, 'strong')).toEqual(['B']);
  expect(page.querySelector('[id], b')).toBeNull();
});

test('one render leaves nothing behind in the next', () => {
  const html = (shown, props) => renderToStaticMarkup(<NavMenu menu={shown} {...props} />);
  const linkComponent = (props) => <a data-router {...props} />;
  for (const props of [
    { current: '/services/boatyard/rigging/' },
    { current: '/' },
    { ids: false },
    { linkComponent },
    { after: '!' },
    {},
  ]) {
    expect(html(menu, props)).toBe(html(structuredClone(menu), props));
  }
});

test('filters apply in order', () => {
  const tag = (name) => ({
    itemProps: (props) => mergeProps(props, { className: name }),
    linkProps: (props) => mergeProps(props, { rel: name }),
    levelProps: (props) => ({ ...props, 'data-last': name }),
    label: (label) => (
      <>
        {label}
        {name}
      </>
    ),
    content: (content) => <div className={name}>{content}</div>,
  });
  const page = toDom(<NavMenu menu={small} filters={[tag('x'), tag('y')]} />);
  expect(texts(page, '[data-last=y] > li.x.y > .y > .x > a[rel="x y"]')).toEqual(['Bxy']);
});
