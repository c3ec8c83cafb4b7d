import { screen } from '@testing-library/react';
import { readMenu, readPages, SplitMenu } from 'react-navwalker';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import pagesJson from '../recordings/harbour/pages.json';
import { button, destinations, expectFocus, expectShown, frames, link, menu, show } from './harness';

const flat = (count) =>
  readMenu(Array.from({ length: count }, (_, index) => ({ label: `Item ${index + 1}`, url: `/${index}` })));
const entries = () => [...document.querySelector('.navwalker-list').children].filter((entry) => !entry.inert);
const row = () => entries().map((entry) => entry.firstElementChild.textContent);

function start(props, width = 1100) {
  const { container } = show(
    <div id="box" style={{ width }}>
      <SplitMenu menu={menu} {...props} />
    </div>,
  );
  const box = container.querySelector('#box');
  return async (style) => {
    Object.assign(box.style, style);
    await frames();
    await frames();
  };
}

test.each([
  [5, 'Item 5'],
  [6, 'More'],
  [9, 'More'],
])('with max 5 and %i items, the fifth entry is %s', (count, last) => {
  start({ menu: flat(count), max: 5 });
  expect(row()).toEqual(['Item 1', 'Item 2', 'Item 3', 'Item 4', last]);
});

test('a max with a fraction is rounded down', () => {
  start({ menu: flat(6), max: 3.5 });
  expect(row()).toEqual(['Item 1', 'Item 2', 'More']);
});

test('items keep their submenus under More, which is marked and may show the count', async () => {
  start({ max: 3, current: '/region/frisia/', pinned: ['68'], more: (count) => `${count} more` });
  expect(row()).toEqual(['Home', 'Contact', '6 more']);
  expect(button('6 more').getAttribute('aria-current')).toBe('true');
  await userEvent.click(button('6 more'));
  await userEvent.click(button('Events'));
  await expectShown('Frisia');
});

test('a fallback page list is split in the same way', () => {
  start({ menu: null, fallback: readPages(pagesJson), max: 4 });
  expect(row()).toEqual(['#26 (no title)', 'Café am Hafen', 'Home', 'More']);
});

test('from 1200 to 240 px and back it is one row, as full as can be, with every link once', async () => {
  const resize = start({ labels: { more: 'More ({count})' } }, 1200);
  const down = Array.from({ length: 41 }, (_, step) => 1200 - step * 24);
  const seen = new Map();
  for (const width of [...down, ...down.toReversed()]) {
    await resize({ width: `${width}px` });
    const boxes = entries().map((entry) => entry.getBoundingClientRect());
    const spare = document.querySelector('nav').getBoundingClientRect().right - boxes.at(-1).right;
    expect(new Set(boxes.map(({ top }) => top)).size, `${width}`).toBe(1);
    expect(spare).toBeGreaterThan(-0.5);
    const next = document.querySelector('.navwalker-list > [inert]:not([data-entry=""])');
    if (next) expect(spare).toBeLessThan(next.offsetWidth + 2);
    const reachable = [...document.querySelectorAll('nav a[href]:not([inert] *)')].map((node) =>
      node.getAttribute('href'),
    );
    expect(reachable.sort()).toEqual(destinations.toSorted());
    expect(row()).toEqual(seen.get(width) ?? row());
    seen.set(width, row());
  }
  expect([seen.get(1200).length, seen.get(240).at(-1)]).toEqual([8, 'More (7)']);
});

test('it settles when the count makes More wider', async () => {
  const resize = start({
    menu: flat(6),
    more: (count) => (count === 1 ? 'One very wide entry' : `${count}`),
  });
  const changes = [];
  const observer = new MutationObserver((records) => changes.push(...records));
  for (let width = 460; width > 300; width -= 16) {
    await resize({ width: `${width}px` });
    observer.observe(document.querySelector('nav'), { subtree: true, childList: true, attributes: true });
    await frames();
    observer.disconnect();
  }
  expect(changes).toEqual([]);
});

test.each([{ fontSize: '30px' }, { letterSpacing: '8px' }, { zoom: 2, width: '400px' }])(
  'it follows %o',
  async (style) => {
    const resize = start({}, 800);
    expect(row()).not.toContain('More');
    await resize(style);
    expect(row()).toContain('More');
  },
);

test('a new pinned list that moves nothing asks for no change', () => {
  const onValueChange = vi.fn();
  const element = () => (
    <SplitMenu menu={menu} pinned={['68']} value={['elsewhere']} onValueChange={onValueChange} />
  );
  show(element()).rerender(element());
  expect(onValueChange).not.toHaveBeenCalled();
});

test('pinned items leave last', async () => {
  await start({ pinned: (item) => item.label === 'Contact' })({ width: '270px' });
  expect(row()).toEqual(['Home', 'Contact', 'More']);
});

test('focus follows an item to More and back', async () => {
  const resize = start();
  link('Members').focus();
  await resize({ width: '300px' });
  await expectFocus(() => button('More'));
  await userEvent.keyboard('{Enter}');
  expect(screen.getAllByRole('link', { name: 'Members' })).toHaveLength(1);
  link('Members').focus();
  await resize({ width: '1100px' });
  await expectFocus(() => link('Members'));
});
