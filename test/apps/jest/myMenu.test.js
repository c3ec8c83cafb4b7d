/** @jest-environment jsdom */
const { fireEvent, render, screen } = require('@testing-library/react');
const { createElement } = require('react');
const { readMenu, ResponsiveMenu } = require('react-navwalker');

const menu = readMenu([
  { label: 'About', url: '/about/', children: [{ label: 'Team', url: '/about/team/' }] },
]);

test('the drawer opens at the current page', () => {
  render(createElement(ResponsiveMenu, { menu, current: '/about/team/' }));
  fireEvent.click(screen.getByRole('button', { name: 'Menu' }));
  expect(screen.getByRole('link', { current: 'page' }).textContent).toBe('Team');
});
