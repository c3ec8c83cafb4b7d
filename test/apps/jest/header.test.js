/** @jest-environment jsdom */
const { fireEvent, render, screen } = require('@testing-library/react');
const { createElement } = require('react');
const library = require('react-navwalker');

const menu = library.readMenu([
  { label: 'Boats &#150; &eacute;', children: [{ label: 'Dinghies', url: '/dinghies/' }] },
]);

test.each(Object.keys(library).filter((name) => /^(?!Nav)[A-Z].*Menu$/.test(name)))('%s opens', (name) => {
  render(createElement(library[name], { menu }));
  const opener = screen.queryByRole('button', { name: 'Menu' });
  if (opener) fireEvent.click(opener);
  fireEvent.click(screen.getByRole('button', { name: 'Boats – é' }));
  expect(screen.getByRole('link', { name: 'Dinghies' }).getAttribute('href')).toBe('/dinghies/');
});

test('the client works with a stand-in for fetch', async () => {
  const body = JSON.stringify({ items: [{ title: 'Boats', url: '/boats/' }], site: {} });
  const fetch = async () => ({ ok: true, status: 200, headers: new Headers(), text: async () => body });
  const auth = { username: 'zoë', password: 'secret' };
  const client = library.createMenuClient({
    url: 'https://cms.example.com',
    source: 'navwalker',
    auth,
    fetch,
  });
  expect((await client.getMenu({ location: 'primary' })).items).toHaveLength(1);
});
