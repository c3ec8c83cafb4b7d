import fc from 'fast-check';
import { pagedWalk, walk } from 'react-navwalker/core';
import { describe, expect, test } from 'vitest';
import { recording } from '../support/recordings';

const rows = (...pairs) => pairs.map(([id, parentId]) => ({ id, parentId }));
const outline = (nodes) =>
  nodes
    .map(
      ({ item, hasChildren, children }) =>
        item.id + (hasChildren ? '+' : '') + (children.length ? `(${outline(children)})` : ''),
    )
    .join(' ');
const everyNode = (nodes) => nodes.flatMap((node) => [node, ...everyNode(node.children)]);

test('matches every recorded run of the PHP Walker', () => {
  const cases = recording('walker.cases');
  expect(cases).toHaveLength(600);
  for (const { items, options, outline: expected, pageCount } of cases) {
    const result =
      'page' in options ? pagedWalk(rows(...items), options) : { nodes: walk(rows(...items), options) };
    expect([outline(result.nodes), result.pageCount], JSON.stringify([items, options])).toEqual([
      expected,
      pageCount,
    ]);
  }
});

test('reads ids from keys or functions, as numbers or strings', () => {
  const items = [
    { key: 12, up: '' },
    { key: 'b', up: '12' },
    { key: '__proto__', up: '0' },
    { key: 'd', up: '__proto__' },
  ];
  const nodes = walk(items, { id: 'key', parent: (item) => item.up });
  expect(nodes.map((node) => node.children.map((child) => child.item.key))).toEqual([['b'], ['d']]);
});

describe('orphans', () => {
  const items = rows([1, 0], [4, 3], [2, 1], [3, 99], [5, 6], [6, 5], [7, 2]);
  test.each([
    [{}, '1+(2+(7)) 4 3 5 6'],
    [{ orphans: 'drop' }, '1+(2+(7))'],
    [{ orphans: 'promote' }, '1+(2+(7)) 3+(4) 5+(6)'],
    [{ orphans: 'promote', depth: 1 }, '1+ 3+ 5+'],
  ])('%o', (options, expected) => {
    expect(outline(walk(items, options))).toBe(expected);
    expect(outline(pagedWalk(items, { ...options, page: 1, perPage: 5 }).nodes)).toBe(expected);
  });
  test('are flagged', () =>
    expect(walk(items).map((node) => node.isOrphan)).toEqual([false, true, true, true, true]));
});

test('a chain of 100,000 levels does not overflow the stack', () => {
  let [node] = walk(Array.from({ length: 100_000 }, (_, index) => ({ id: index + 1, parentId: index })));
  while (node.children[0]) [node] = node.children;
  expect(node.depth).toBe(99_999);
});

test.each([0, NaN, 1.5, undefined])('perPage %s is a RangeError', (perPage) => {
  expect(() => pagedWalk([], { page: 1, perPage })).toThrow(RangeError);
});

test.each(['append', 'promote'])(
  'with orphans %s, every item appears once and input is not changed',
  (orphans) => {
    const id = fc.oneof(fc.nat(12), fc.nat(12).map(String));
    const items = fc
      .array(fc.record({ id, parentId: id }).map(Object.freeze), { maxLength: 30 })
      .map(Object.freeze);
    fc.assert(
      fc.property(items, (list) => {
        for (const top of [
          walk(list, { orphans }),
          pagedWalk(list, { orphans, page: 0, perPage: 1, reverseChildren: true }).nodes,
        ]) {
          const nodes = everyNode(top);
          expect(nodes).toHaveLength(list.length);
          expect(new Set(nodes.map((node) => node.item)).size).toBe(list.length);
          for (const { children, depth } of [{ children: top, depth: -1 }, ...nodes]) {
            expect(children.map((child) => [child.index, child.depth])).toEqual(
              children.map((_, index) => [index, depth + 1]),
            );
          }
        }
      }),
      { seed: 1, numRuns: 500 },
    );
  },
);
