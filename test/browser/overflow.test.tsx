import { screen } from '@testing-library/react';
import { SplitMenu, useMenu, useOverflow } from 'react-navwalker';
import { describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { frames, menu, show } from './harness';

const topLabels = menu.items.filter((item) => !item.parentId).map((item) => item.label);

function Headless() {
  const nav = useMenu({ menu });
  const split = useOverflow({ nodes: nav.nodes });
  return (
    <nav>
      <ul {...split.getRootProps({ className: 'navwalker-list' })}>
        {split.row.map((node) => (
          <li key={node.item.id} {...split.getItemProps(node)}>
            <a {...nav.getLinkProps(node)} />
          </li>
        ))}
        <li {...split.getMoreProps()}>
          <button>More</button>
        </li>
      </ul>
    </nav>
  );
}

const shownLabels = () =>
  [...document.querySelectorAll('.navwalker-list > :not([inert])')].map(
    (entry) => entry.firstElementChild.textContent,
  );

async function resize(width) {
  await page.viewport(width, 800);
  await frames();
  await frames();
}

async function expectAtRest() {
  const changes = [];
  const observer = new MutationObserver((records) => changes.push(...records));
  observer.observe(screen.getByRole('navigation'), { subtree: true, childList: true, attributes: true });
  await frames();
  observer.disconnect();
  expect(changes).toEqual([]);
}

const ROW = '.navwalker-list { display: flex; gap: 24px } .navwalker-list > * { flex: none }';

describe.each([
  ['SplitMenu', <SplitMenu menu={menu} />, true],
  ['useOverflow', <Headless />, false],
])('%s', (_, element, hasStylesheet) => {
  const start = (css, shipped = hasStylesheet) =>
    show(
      <>
        <style>{css}</style>
        {element}
      </>,
      { shipped },
    );

  test.each([600, 1920])('with no stylesheet it shows every item at %i px', async (width) => {
    await resize(width);
    start('', false);
    await frames();
    expect(shownLabels()).toEqual(topLabels);
  });

  test.each([
    '.navwalker-list { flex-direction: column }',
    '.navwalker-list { display: block }',
    '.navwalker-list { display: grid }',
    '.navwalker-list { flex-wrap: wrap } .navwalker-list > * { width: 100% }',
  ])('shows every item under %s', async (css) => {
    start(ROW + css);
    for (const width of [1200, 600, 200]) {
      await resize(width);
      expect(shownLabels()).toEqual(topLabels);
    }
  });

  test.each(['flex-direction: column', 'display: block'])(
    'follows a media query to %s and back, though only More was left',
    async (rule) => {
      start(`${ROW} nav { max-width: 90px } @media (width < 500px) { .navwalker-list { ${rule} } }`);
      await resize(800);
      expect(shownLabels()).toEqual(['More']);
      await resize(400);
      expect(shownLabels()).toEqual(topLabels);
      await resize(800);
      expect(shownLabels()).toEqual(['More']);
    },
  );

  test.each([
    '.navwalker-list > :not([inert]) { padding-inline: 60px }',
    '.navwalker-list:has(> [inert]:first-child) { width: 2000px }',
    '.navwalker-list:has(> [inert]:nth-child(6)) { font-size: 4px }',
    '.navwalker-list:has(> [inert]:nth-child(8)) { flex-direction: column }',
    '.navwalker-list > * { flex: 1 0 30% }',
    '.navwalker-list { writing-mode: vertical-rl }',
    'nav { float: left; contain: none; width: auto }',
  ])('comes to rest under %s', async (css) => {
    start(ROW + css);
    for (const width of [900, 500, 300, 700]) {
      await resize(width);
      await expectAtRest();
      expect(shownLabels()).not.toEqual([]);
    }
  });
});
