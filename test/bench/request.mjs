// What a server does for one request, with nothing kept from the one before.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { renderToString } from 'react-dom/server';
import { descriptions, NavMenu, readMenu } from 'react-navwalker';
import { jsx } from 'react/jsx-runtime';
import { bareList, CONTENDERS, propsFor } from './contenders.mjs';
import { graphqlReply, restRows, site } from './data.mjs';
import { againstBare, race, round } from './measure.mjs';

const hasEveryLink = (html) => assert.equal(new Set(html.match(/>Page \d+</g)).size, 300);

const recorded = (source) =>
  JSON.parse(readFileSync(`test/recordings/harbour/menus/catalogue/${source}.json`, 'utf8'));

export function timeReading() {
  const replies = {
    'REST, recorded': recorded('rest'),
    'WPGraphQL, recorded': recorded('graphql'),
    'REST, 300': restRows(300),
    'WPGraphQL, 300': graphqlReply(300),
    'REST, 7,500': restRows(7500),
    // A reply of your own, with REPLY=file.json.
    ...(process.env.REPLY && {
      [basename(process.env.REPLY)]: JSON.parse(readFileSync(process.env.REPLY, 'utf8')),
    }),
  };
  const rows = Object.entries(replies).map(([name, reply]) => {
    const text = JSON.stringify(reply);
    const parsed = JSON.parse(text);
    const { parse, read } = race({ parse: () => JSON.parse(text), read: () => readMenu(parsed, { site }) });
    return [name, { 'JSON.parse ms': round(parse), 'readMenu ms': round(read), ratio: round(read / parse) }];
  });
  return Object.fromEntries(rows);
}

/** Copies each row and hangs it under its parent, as Faust's helper does. */
function nestByHand(rows) {
  const childrenOf = {};
  for (const row of rows) {
    const node = { ...row, href: row.url, label: row.title.rendered, children: (childrenOf[row.id] ??= []) };
    (childrenOf[row.parent] ??= []).push(node);
  }
  return childrenOf[0];
}

export function timeRequest() {
  const text = JSON.stringify(restRows(300));
  const ours = (name) => () =>
    renderToString(jsx(CONTENDERS[name], { menu: readMenu(text, { site }), current: '/page-1/' }));
  const contenders = {
    'by hand': () => renderToString(bareList(nestByHand(JSON.parse(text)))),
    NavMenu: ours('NavMenu'),
    ResponsiveMenu: ours('ResponsiveMenu'),
  };
  for (const work of Object.values(contenders)) hasEveryLink(work());
  return againstBare(race(contenders));
}

/** With the same `Menu` and another `current` each time, as with the client's cache. */
export function timeRendering() {
  const props = propsFor(readMenu(restRows(300), { site, slug: 'main' }));
  const render = (Component, more) => (turn) =>
    renderToString(jsx(Component, { ...props, current: props.menu.items[turn % 300].href, ...more }));
  const contenders = {
    ...Object.fromEntries(Object.entries(CONTENDERS).map(([name, Component]) => [name, render(Component)])),
    'NavMenu, one filter': render(NavMenu, { filters: [descriptions()] }),
  };
  for (const work of Object.values(contenders)) hasEveryLink(work(0));
  return againstBare(race(contenders, 15));
}
