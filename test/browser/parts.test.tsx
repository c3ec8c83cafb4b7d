import { screen } from '@testing-library/react';
import { createRef, useEffect } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import {
  BootstrapMenu,
  mapMenu,
  MegaMenu,
  MultilingualMenu,
  Nav,
  ResponsiveMenu,
  SplitMenu,
  useNavItem,
} from 'react-navwalker';
import { describe, expect, onTestFinished, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { MegaPanel } from '../../stories/parts/MegaPanel';
import {
  button,
  destinations,
  expectFocus,
  expectShown,
  isShown,
  link,
  menu,
  settled,
  setUpPage,
  show,
} from './harness';

function Item() {
  return (
    <Nav.Item>
      <Nav.Link />
      <Nav.Toggle>▾</Nav.Toggle>
      <Nav.Level />
    </Nav.Item>
  );
}

const Bare = (props) => (
  <Nav.Root menu={menu} {...props}>
    <Nav.List item={Item} />
  </Nav.Root>
);

const InDrawer = (props) => (
  <Nav.Root menu={menu} {...props}>
    <Nav.Drawer>
      <Nav.Back />
      <Nav.Close />
      <Nav.List item={Item} />
    </Nav.Drawer>
    <Nav.Opener hidden={props.lang === 'wide'} />
  </Nav.Root>
);

const shownLinks = () => screen.getAllByRole('link').map((node) => node.textContent);

test('the bare parts are a working menu, with each link once and a label on a button that has no link', async () => {
  const { container } = show(<Bare current="/about-us/the-fleet/" />);
  expect([...container.querySelectorAll('a[href]')].map((node) => node.getAttribute('href'))).toEqual(
    destinations,
  );
  expect(
    button(/^Events/)
      .closest('li')
      .querySelector(':scope > a'),
  ).toBeNull();
  await userEvent.click(button('About Us submenu'));
  const attributes = (node) => [node.dataset.state, node.dataset.current, node.dataset.depth];
  expect(
    [link('About Us').parentElement, link('Boats').closest('ul'), link('Boats').parentElement].map(
      attributes,
    ),
  ).toEqual([
    ['open', 'ancestor', '0'],
    ['open', undefined, '1'],
    [undefined, 'page', '1'],
  ]);
});

test("every part takes its element's props and ref, a class from its state, and render", () => {
  const refs = {};
  const given = (name) => ({
    ref: (refs[name] ??= createRef()),
    title: name,
    className: (state) => `${name}-${state.depth ?? state.isInDrawer}`,
    render: (props) => <div {...props} data-rendered />,
  });
  function Everything() {
    if (useNavItem().item.label !== 'About Us') return null;
    return (
      <Nav.Item {...given('Item')}>
        <Nav.Link {...given('Link')} />
        <Nav.Toggle {...given('Toggle')} />
        <Nav.Panel {...given('Panel')}>
          <Nav.Level {...given('Level')} />
        </Nav.Panel>
      </Nav.Item>
    );
  }
  show(
    <Nav.Root menu={menu} {...given('Root')}>
      <Nav.Drawer {...given('Drawer')}>
        <Nav.Close {...given('Close')} />
        <Nav.List item={Everything} {...given('List')} />
      </Nav.Drawer>
      <Nav.Opener {...given('Opener')} />
    </Nav.Root>,
  );
  // Back shows only in an open drill-down.
  expect([...Object.keys(refs), 'Back'].sort()).toEqual(Object.keys(Nav).sort());
  for (const [name, { current }] of Object.entries(refs))
    expect(current.matches(`[title=${name}][data-rendered]:is(.${name}-0, .${name}-false)`), name).toBe(true);
});

test.each([
  [<Nav.List item={Item} />, 'Nav.List belongs inside Nav.Root'],
  [<Nav.Opener />, 'Nav.Opener belongs inside Nav.Root'],
  ...['Item', 'Link', 'Toggle', 'Level', 'Panel'].map((name) => {
    const Part = Nav[name];
    return [
      <Nav.Root menu={menu}>
        <Part />
      </Nav.Root>,
      `Nav.${name} belongs in the component that Nav.List gets`,
    ];
  }),
  [
    <Nav.Root menu={menu}>
      <Nav.Close />
    </Nav.Root>,
    'Nav.Close belongs inside Nav.Drawer',
  ],
  [
    <Nav.Root menu={menu}>
      <Nav.Drawer>
        <Nav.Opener />
      </Nav.Drawer>
    </Nav.Root>,
    'Nav.Opener belongs beside Nav.Drawer',
  ],
  [
    <Nav.Root menu={menu}>
      <Nav.List item={() => <Nav.List item={Item} />} />
    </Nav.Root>,
    'use Nav.Level',
  ],
])('a part in the wrong place (%#) names itself and its place', (element, message) => {
  expect(() => renderToString(element)).toThrow(message);
});

test('the list is a drawer while the opener is displayed, and otherwise stands in the page', async () => {
  const { rerender } = show(<InDrawer />);
  expect(isShown('Contact')).toBe(false);
  await userEvent.click(button('Menu'));
  await expectFocus(() => button('Close'));
  expect(screen.getByRole('dialog', { name: 'Menu' }).contains(link('Contact'))).toBe(true);
  rerender(<InDrawer lang="wide" />);
  await expect.poll(() => screen.queryByRole('button', { name: 'Close' })).toBeNull();
  expect([isShown('Contact'), screen.queryByRole('dialog')]).toEqual([true, null]);
});

test('a button that is given only an icon or a sign keeps its name', async () => {
  show(
    <Nav.Root menu={menu}>
      <Nav.Drawer>
        <Nav.Close>×</Nav.Close>
        <Nav.List item={Item} />
      </Nav.Drawer>
      <Nav.Opener>
        <svg width="20" height="20" />
      </Nav.Opener>
    </Nav.Root>,
  );
  expect(button('Menu').innerHTML).toMatch(/^<svg/);
  await userEvent.click(button('Menu'));
  expect(button('Close').textContent).toBe('×');
});

test('a drill-down shows one level at a time', async () => {
  show(<InDrawer drawer="drilldown" />);
  for (const name of ['Menu', 'About Us submenu', 'Our Team submenu']) await userEvent.click(button(name));
  expect(shownLinks()).toEqual(['Our Team', 'Instructors']);
  await expectFocus(() => button('Back'));
  await userEvent.keyboard('{Enter}');
  await expectFocus(() => button('Our Team submenu'));
  expect(shownLinks()).toEqual(['About Us', 'Our Team', 'History & Mission', 'Boats']);
});

test('a row keeps what does not fit under More', async () => {
  await page.viewport(300, 800);
  show(<Bare overflow="more" current="/contact/" />);
  await expect.poll(() => button(/^More/).getAttribute('aria-current')).toBe('true');
  await userEvent.click(button(/^More/));
  await expectShown('Contact');
});

test('the levels inside a panel are always shown', async () => {
  show(<MegaPanel menu={menu} />, { utilities: true });
  button('Services submenu').focus();
  await userEvent.keyboard('{Enter}');
  expect(['Day Trips', 'Services: any questions? We answer within a day.'].map(isShown)).toEqual([
    true,
    true,
  ]);
});

describe.each(Object.entries({ Bare, ResponsiveMenu, BootstrapMenu, MegaMenu, SplitMenu, MultilingualMenu }))(
  '%s at hydration',
  (name, Menu) => {
    const mounted = new Set();
    function RouterLink(props) {
      useEffect(() => void mounted.add(props.href), [props.href]);
      return <a {...props} data-router />;
    }
    const element = (props) => (
      <Menu menu={menu} current="/about-us/the-fleet/" linkComponent={RouterLink} {...props} />
    );

    async function hydrate() {
      mounted.clear();
      setUpPage({ bootstrap: name === 'BootstrapMenu' });
      const host = document.body.appendChild(document.createElement('div'));
      host.innerHTML = renderToString(element());
      const root = hydrateRoot(host, element());
      onTestFinished(() => (root.unmount(), host.remove()));
      await expect.poll(() => mounted.has('/contact/')).toBe(true);
      await settled();
      const texts = (selector) => () => [...host.querySelectorAll(selector)].map((node) => node.textContent);
      return { root, host, texts };
    }

    test("keeps a closed level's links in the HTML, and mounts them when it opens", async () => {
      const { host } = await hydrate();
      for (const href of destinations) expect(host.querySelector(`a[href="${href}"]`), href).not.toBeNull();
      expect(mounted.has('/services/charter/')).toBe(false);
      if (name === 'MultilingualMenu') await userEvent.click(button('Menu'));
      button('Services submenu').click();
      await expect.poll(() => mounted.has('/services/charter/')).toBe(true);
      expect(mounted.has('/about-us/the-fleet/')).toBe(false);
    });

    test('marks the new page, and shows a new menu, also in closed levels', async () => {
      const { root, texts } = await hydrate();
      root.render(element({ current: '/services/charter/day-trips/' }));
      await expect.poll(texts('[aria-current=page]')).toEqual(['Day Trips']);
      expect(mounted.has('/category/safety/')).toBe(false);
      root.render(element({ menu: mapMenu(menu, (item) => ({ ...item, label: `${item.label}!` })) }));
      await expect.poll(texts('a[href="/category/safety/"]')).toEqual(['Safety!']);
    });
  },
);
