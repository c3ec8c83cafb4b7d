import { NavMenu, readMenu, useScrollSpy } from 'react-navwalker';
import { afterEach, expect, test } from 'vitest';
import { show } from './harness';

const urls = ['/', '/#hours', '#über', '/#map', '/#call', '/#missing', '/visit/#tours'];
const menu = readMenu(urls.map((url) => ({ label: url, url })));
const HEIGHTS = { intro: 900, über: 900, tours: 900, hours: 900, map: 100, call: 100 };

function OnePage(props) {
  return (
    <>
      <div style={{ position: 'fixed' }}>
        <NavMenu menu={menu} current={useScrollSpy({ menu, ...props })} />
      </div>
      {Object.entries(HEIGHTS).map(([id, height]) => (
        <section key={id} id={id} style={{ height }} />
      ))}
    </>
  );
}

const expectLit = (...labels) =>
  expect
    .poll(() => [...document.querySelectorAll('[aria-current]')].map((node) => node.textContent))
    .toEqual(labels);
const scrollTo = (id, above = 0) =>
  window.scrollBy(0, document.getElementById(id).getBoundingClientRect().top - above);

afterEach(() => {
  history.replaceState(null, '', location.href.split('#')[0]);
  window.scrollTo(0, 0);
});

test("follows this page's sections down and up, in the order in which they stand", async () => {
  show(<OnePage current="/#hours" />);
  await expectLit('/');
  for (const [id, label] of [
    ['über', '#über'],
    ['hours', '/#hours'],
    ['tours', '#über'],
    ['intro', '/'],
  ]) {
    scrollTo(id);
    await expectLit(label);
  }
});

test('at the end of the page it is the last section, or the one that was jumped to', async () => {
  show(<OnePage />);
  scrollTo('call');
  await expectLit('/#call');
  location.hash = 'map';
  await expectLit('/#map');
});

test('offset moves the line, and another page has sections of its own', async () => {
  show(<OnePage current={{ pathname: '/visit/' }} offset={500} />);
  scrollTo('tours', 520);
  await expectLit('#über');
  scrollTo('tours', 480);
  await expectLit('/visit/#tours');
});
