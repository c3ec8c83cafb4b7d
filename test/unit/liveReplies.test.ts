import { readMenu, visibleTo } from 'react-navwalker/core';
import { expect, test } from 'vitest';
import { recording, shape, site } from '../support/recordings';

const replyOf = (name, index) => recording(`live/${name}`).exchanges[index].body;
const problemsOf = ({ problems }) => problems.map(({ code, itemId }) => `${code} ${itemId}`);

test('items at one position come in the order that WordPress prints', () => {
  expect(shape(readMenu(replyOf('graphql-equal-order', 1)))).toEqual(['First', 'Second', 'Third']);
});

test('a label keeps the brackets that were typed, and a trashed page is a problem', () => {
  const menu = readMenu(replyOf('graphql-trashed-archive-labels', 1), { site });
  expect(menu.items[3].label).toBe('A <Select> box');
  expect(problemsOf(menu)).toEqual(['stale-link 785', 'missing-label 789']);
});

test("ten items may be WPGraphQL's default, unless the menu's count says otherwise", () => {
  const { menuItems } = replyOf('graphql-ten-items-called-truncated', 0).data;
  const codesWith = (count) => readMenu({ menu: { count, menuItems } }).problems.map(({ code }) => code);
  expect([10, 35, undefined].map(codesWith)).toEqual([[], ['truncated'], ['truncated']]);
});

test.each([
  [{}, ['NMR out']],
  [{ roles: ['subscriber'] }, ['NMR in', 'NMR child<NMR in']],
  [{ roles: ['editor'] }, ['NMR in', 'NMR child<NMR in', 'NMR editor']],
])("visibleTo reads Nav Menu Roles' classes for %j", (visitor, expected) => {
  const menu = visibleTo(readMenu(replyOf('rest-nav-menu-roles', 0)), visitor);
  expect(shape(menu).filter((label) => label.startsWith('NMR'))).toEqual(expected);
});
