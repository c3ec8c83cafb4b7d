const { createElement } = require('react');
const { renderToString } = require('react-dom/server');
const { MegaMenu, MenuError } = require('react-navwalker');
const core = require('react-navwalker/core');

test('renders to a string, from one copy of the package', () => {
  const menu = core.readMenu([{ label: 'Boats&hellip;', url: '/boats/' }]);
  expect(renderToString(createElement(MegaMenu, { menu }))).toContain('Boats…');
  expect(core.MenuError).toBe(MenuError);
});
