import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { renderToStaticMarkup } from 'react-dom/server';
import { NavMenu, readMenu } from 'react-navwalker';
import { expect, test } from 'vitest';
import { toDom } from '../support/recordings';

const settings = { seed: 7, numRuns: 1000 };
const site = { url: 'https://example.com/blog' };
const soup = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(''));
const elements = (node) =>
  (node.childNodes ?? []).flatMap((child) => (child.tagName ? [child, ...elements(child)] : []));
const labelHtml = (title) => toDom(<NavMenu menu={readMenu([{ title }])} />).querySelector('a').innerHTML;

function expectInert(menu) {
  const html = renderToStaticMarkup(<NavMenu menu={menu} />);
  expect(html.match(/<a[ >]/g)).toHaveLength(1);
  for (const { tagName, attrs } of elements(parseFragment(html))) {
    expect(tagName).not.toMatch(/script|style|iframe|object|animate|foreign|button/i);
    for (const { name, value } of attrs) {
      expect(name).not.toMatch(/^on/i);
      if (name === 'style') expect(value).not.toMatch(/url\(/i);
      if (/href|src/.test(name) && URL.canParse(value, site.url))
        expect(new URL(value, site.url).protocol).not.toMatch(/script|data/);
    }
  }
}

test('no label or URL yields script, a handler or a link inside a link', () => {
  const title = soup(
    '<script>',
    '</script>',
    '<a href="/x">',
    '<img ',
    '<svg',
    '<span ',
    '</svg>',
    '<animate ',
    '<title>',
    '<foreignObject>',
    '<style>',
    '<!--',
    '-->',
    '>',
    '<',
    '"',
    ' ',
    '/',
    'src=',
    'href=',
    'javascript:x',
    ' onerror=x',
    ' ONLOAD="x"',
    'style="color:url(x)"',
    '&lt;script&gt;',
    'x',
  );
  const url = soup(
    'java',
    'script',
    'JAVASCRIPT',
    'data',
    'vbscript',
    'feed:',
    ':',
    '&colon;',
    '&#58;',
    '&#9;',
    '\t',
    '\n',
    '\0',
    '\x01',
    ' ',
    '/',
    'x',
  );
  fc.assert(
    fc.property(title, url, (title, url) => {
      const menu = readMenu([{ title, url }], { site });
      expectInert(menu);
      expect(readMenu(menu).items).toEqual(menu.items);
    }),
    settings,
  );
});

test('JSON that poses as a Menu is made safe too', () => {
  const menu = readMenu([{ title: 'A' }]);
  Object.assign(menu.items[0], {
    href: 'javascript:x',
    markup: [
      { tag: 'script', props: {}, children: ['x'] },
      { tag: 'span', props: { dangerouslySetInnerHTML: { __html: '<script>x</script>' } }, children: [] },
    ],
  });
  expectInert(readMenu(menu));
  expect(readMenu(menu).problems).toHaveLength(1);
});

test('a rewritten link never points at another host', () => {
  const rest = soup('/', '//', '\\', '..', '.', '%2F', '%2e', '\t', '@', ':', 'evil.test', '?', '#', '/blog');
  fc.assert(
    fc.property(fc.constantFrom(site.url, 'https://example.com', '/blog'), rest, (start, end) => {
      const { href } = readMenu([{ title: 'A', url: start + end }], { site }).items[0];
      if (!href.startsWith('https://example.com'))
        expect(new URL(href, 'https://front.test/').host).toBe('front.test');
    }),
    settings,
  );
});

test('labels are tokenized as parse5 does it', () => {
  const toParts = (node) =>
    node.childNodes.reduce((parts, child) => {
      if (child.tagName) {
        const kept = child.attrs.filter(({ name }) => name === 'title' || name === 'lang');
        parts.push({
          tag: child.tagName,
          props: Object.fromEntries(kept.map(({ name, value }) => [name, value])),
          children: toParts(child),
        });
      } else if (child.value) parts.push((typeof parts.at(-1) === 'string' ? parts.pop() : '') + child.value);
      return parts;
    }, []);
  const attributes = soup(' title', ' LANG', '=', '="a>b"', "='&amp;'", '=c/d', ' ', '\n', '/', ' = e');
  const piece = fc.oneof(
    fc
      .tuple(fc.constantFrom('<span ', '<ABBR ', '<br ', '<img src="a.png" '), attributes)
      .map(([start, rest]) => `${start}${rest} >`),
    fc.constantFrom(
      '</span>',
      '</abbr >',
      '<!-- <b> -->',
      '<!-->',
      '<?x>',
      '</>',
      '< ',
      '<3',
      '>',
      'a',
      ' ',
      '&hellip;',
      '&#150;',
      '&#0;',
      '&#x1F600;',
      '&zzz;',
      '& ',
    ),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 10 }), (pieces) => {
      const html = `<br>${pieces.join('')}.`;
      const errors = [];
      const parsed = parseFragment(html, { onParseError: (error) => errors.push(error.code) });
      // A tag that never ends is the one place where we keep text that a browser drops.
      fc.pre(!errors.includes('eof-in-tag'));
      const { markup } = readMenu([{ title: html }]).items[0];
      expect(
        JSON.parse(JSON.stringify(markup, (key, value) => (/^([cd]|src)$/.test(key) ? undefined : value))),
      ).toEqual(toParts(parsed));
    }),
    settings,
  );
});

test.each(['<a', '<a b="', '<b c ', '<!--', '<b>', '<script>', '&a'])('60 kB of %s is read', (piece) => {
  expect(readMenu([{ title: `Go ${piece.repeat(60_000 / piece.length)}` }]).items[0].label).toMatch(/^Go/);
});

test('simple SVG, styles and stray brackets survive', () => {
  expect(
    labelHtml(
      '<svg viewBox="0 0 1 1"><title>Cart</title><path d="M0 0" stroke-width="2"/></svg><b style="color: red; position: fixed">3</b>',
    ),
  ).toBe(
    '<svg viewBox="0 0 1 1"><title>Cart</title><path d="M0 0" stroke-width="2"></path></svg><b style="color:red">3</b>',
  );
  expect(labelHtml('a<b and 1 < 2')).toBe('a&lt;b and 1 &lt; 2');
});
