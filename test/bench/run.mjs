// Run with `npm run bench`, or `npm run bench -- walk render` for some of the parts.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { install, scratchFolder } from '../support/project.mjs';
import { flatItems, restRows, site } from './data.mjs';
import { race, retainedBytes, round } from './measure.mjs';
import { timePanels } from './panels.mjs';

process.env.NODE_ENV = 'production';
const require = createRequire(import.meta.url);
const { jsx } = require('react/jsx-runtime');
const { renderToString } = require('react-dom/server');
const { BootstrapMenu, descriptions, NavMenu, readMenu, walk } = await import('react-navwalker');

const countNodes = (nodes) => nodes.reduce((sum, node) => sum + 1 + countNodes(node.children ?? []), 0);
const rounded = (times) =>
  Object.fromEntries(Object.entries(times).map(([name, time]) => [name, round(time)]));

function benchWalk() {
  // Faust's peers (Next.js, Apollo) are too heavy to be development dependencies.
  const folder = scratchFolder();
  install(folder, ['--legacy-peer-deps', '@faustwp/core@3.4.1']);
  const { flatListToHierarchical } = require(
    join(folder, 'node_modules/@faustwp/core/dist/cjs/utils/flatListToHierarchical.js'),
  );
  const { arrayToTree } = require('performant-array-to-tree');
  const plainArrayToTree = require('array-to-tree');
  const rows = {};
  const asText = ({ id, parentId, ...item }) => ({
    id: `${id}`,
    parentId: parentId && `${parentId}`,
    ...item,
  });
  for (const [count, ids] of [[100], [7500], [100_000], [7500, 'string']]) {
    const items = JSON.parse(JSON.stringify(ids ? flatItems(count).map(asText) : flatItems(count)));
    const contenders = {
      walk: () => walk(items),
      'performant-array-to-tree': () => arrayToTree(items),
      'array-to-tree': () => plainArrayToTree(items, { parentProperty: 'parentId' }),
      Faust: () => flatListToHierarchical(items),
    };
    for (const work of Object.values(contenders)) assert.equal(countNodes(work()), count);
    const times = race(contenders, count > 10_000 ? 9 : 21);
    const { walk: ours, ...others } = times;
    rows[`${count} items, ${ids ?? 'number'} ids`] = {
      ...rounded(times),
      'times faster': round(Math.min(...Object.values(others)) / ours),
    };
  }
  return rows;
}

function benchRender() {
  const { Nav, Navbar, NavDropdown } = require('react-bootstrap');
  const menu = readMenu(restRows(300), { site, slug: 'main' });
  const tree = walk(menu.items);
  const current = (turn) => menu.items[turn % 300].href;
  const list = (nodes) =>
    jsx('ul', {
      children: nodes.map(({ item, children }) =>
        jsx(
          'li',
          { children: [jsx('a', { href: item.href, children: item.label }), children[0] && list(children)] },
          item.id,
        ),
      ),
    });
  const entries = (nodes, url, Link) =>
    nodes.map(({ item, children }) =>
      children[0]
        ? jsx(
            NavDropdown,
            {
              title: item.label,
              renderMenuOnMount: true,
              children: entries(children, url, NavDropdown.Item),
            },
            item.id,
          )
        : jsx(Link, { href: item.href, active: item.href === url, children: item.label }, item.id),
    );
  const Bare = () => list(tree);
  const Theirs = ({ url }) =>
    jsx(Navbar, {
      expand: 'lg',
      children: [
        jsx(Navbar.Toggle, {}, 1),
        jsx(Navbar.Collapse, { children: jsx(Nav, { children: entries(tree, url, Nav.Link) }) }, 2),
      ],
    });
  const contenders = {
    NavMenu: (turn) => renderToString(jsx(NavMenu, { menu, current: current(turn) })),
    'NavMenu, one filter': (turn) =>
      renderToString(jsx(NavMenu, { menu, current: current(turn), filters: [descriptions()] })),
    bare: () => renderToString(jsx(Bare, {})),
    BootstrapMenu: (turn) => renderToString(jsx(BootstrapMenu, { menu, current: current(turn) })),
    'react-bootstrap': (turn) => renderToString(jsx(Theirs, { url: current(turn) })),
  };
  for (const work of Object.values(contenders)) assert.equal(work(0).match(/>Page \d+</g).length, 300);
  const times = race(contenders);
  const compare = (ours, theirs) => ({
    ms: round(times[ours]),
    against: theirs,
    'its ms': round(times[theirs]),
    ratio: round(times[ours] / times[theirs]),
    'HTML kB': round(contenders[ours](0).length / 1000),
    'its kB': round(contenders[theirs](0).length / 1000),
  });
  return {
    NavMenu: compare('NavMenu', 'bare'),
    'NavMenu, one filter': compare('NavMenu, one filter', 'bare'),
    BootstrapMenu: compare('BootstrapMenu', 'react-bootstrap'),
  };
}

function benchGrowth() {
  const jobs = {
    readMenu:
      (count, rows = restRows(count)) =>
      () =>
        readMenu(rows, { site }),
    walk:
      (count, items = flatItems(count)) =>
      () =>
        walk(items),
    NavMenu:
      (count, menu = readMenu(restRows(count), { site })) =>
      () =>
        renderToString(jsx(NavMenu, { menu, current: '/page-1/' })),
  };
  return Object.fromEntries(
    Object.entries(jobs).map(([name, prepare]) => {
      const [small, large] = [prepare(2000), prepare(20_000)];
      const times = race({ small, large }, 11);
      const [smallBytes, largeBytes] = [small, large].map(
        (work) => retainedBytes(() => Array.from({ length: 5 }, work)) / 5,
      );
      return [
        name,
        {
          '2,000 items ms': round(times.small),
          '20,000 items ms': round(times.large),
          'time grows': round(times.large / times.small),
          'memory grows': round(largeBytes / smallBytes),
        },
      ];
    }),
  );
}

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
const wanted = process.argv.slice(2);
for (const [name, bench] of Object.entries({
  walk: benchWalk,
  render: benchRender,
  growth: benchGrowth,
  panels: timePanels,
})) {
  if (!wanted[0] || wanted.includes(name)) console.table(await bench());
}
