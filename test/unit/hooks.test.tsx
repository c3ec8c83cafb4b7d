// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, renderHook } from '@testing-library/react';
import { createRef } from 'react';
import { mergeProps, ResponsiveMenu, useMenu, usePagedWalker, useWalker, Walker } from 'react-navwalker';
import { afterEach, expect, test, vi } from 'vitest';
import { harbourMenu } from '../support/recordings';

afterEach(cleanup);
const items = [{ id: 1 }, { id: 2, parentId: 1 }, { id: 3 }, { id: 4 }];

test('Walker renders the tree of useWalker', () => {
  function Tree() {
    return (
      <Walker
        nodes={useWalker(items)}
        renderItem={({ children }, { item }) => (
          <>
            [{item.id}
            {children}]
          </>
        )}
        renderLevel={({ children }, { depth }) => (
          <>
            ({depth}:{children})
          </>
        )}
      />
    );
  }
  expect(render(<Tree />).container.textContent).toBe('[1(0:[2])][3][4]');
});

test('usePagedWalker keeps the page within the list', () => {
  const { result, rerender } = renderHook((list) => usePagedWalker(list, { perPage: 2 }), {
    initialProps: items,
  });
  act(() => result.current.setPage(9));
  expect(result.current).toMatchObject({ page: 2, pageCount: 2, nodes: [{ item: { id: 4 } }] });
  rerender(items.slice(0, 2));
  expect(result.current).toMatchObject({ page: 1, pageCount: 1, nodes: [{ item: { id: 1 } }] });
});

test('a controlled usePagedWalker only asks for a change', () => {
  const onValueChange = vi.fn();
  const { result } = renderHook(() => usePagedWalker(items, { perPage: 1, value: 2, onValueChange }));
  act(() => result.current.setPage(3));
  expect([result.current.page, onValueChange.mock.calls]).toEqual([2, [[3]]]);
});

test("useMenu gives state and merges the caller's props", () => {
  const menu = harbourMenu();
  const { nodes, getState, getItemProps, getLinkProps } = renderHook(() =>
    useMenu({ menu, current: '/about-us/our-team' }),
  ).result.current;
  expect(getState(nodes[1])).toMatchObject({
    isCurrent: false,
    isCurrentParent: true,
    isCurrentAncestor: true,
  });
  expect(getItemProps(nodes[1], { className: 'mine' }).className).toMatch(/current-menu-parent.* mine$/);
  expect(getLinkProps(nodes[1])).toEqual({
    href: '/about-us/',
    children: 'About Us',
    'data-current': 'ancestor',
  });
});

test('mergeProps sets both refs, and the given handler can veto', () => {
  const [ownRef, givenRef, own] = [createRef(), vi.fn(), vi.fn()];
  const onClick = (event) => event.shiftKey && event.preventDefault();
  const button = render(
    <button {...mergeProps({ ref: ownRef, onClick: own }, { ref: givenRef, onClick })} />,
  ).getByRole('button');
  fireEvent.click(button, { shiftKey: true });
  fireEvent.click(button);
  expect(own).toHaveBeenCalledOnce();
  expect([ownRef.current, givenRef.mock.calls]).toEqual([button, [[button]]]);
});

test('ResponsiveMenu opens in jsdom, where apps test their headers', () => {
  const { getByRole, queryByRole } = render(<ResponsiveMenu menu={harbourMenu('main-menu')} />);
  fireEvent.click(getByRole('button', { name: 'Menu' }));
  fireEvent.click(getByRole('button', { name: 'Events' }));
  expect(getByRole('dialog').contains(getByRole('link', { name: 'Frisia' }))).toBe(true);
  fireEvent.keyDown(getByRole('button', { name: 'Close' }), { key: 'Escape' });
  expect(queryByRole('dialog')).toBeNull();
});
