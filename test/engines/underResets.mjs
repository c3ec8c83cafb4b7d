/* global styleOf */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ABOUT, BY_CLICK } from './variants.mjs';

function describeLook() {
  const pick = (style, ...names) => names.map((name) => style[name]);
  const link = styleOf(find('Boats'));
  return {
    link: pick(link, 'color', 'textDecorationLine', 'paddingLeft', 'paddingTop'),
    button: pick(
      styleOf(find('[data-item="59"] > button')),
      'paddingLeft',
      'borderTopLeftRadius',
      'fontWeight',
    ),
    level: pick(styleOf(find('Boats').closest('ul')), 'paddingLeft', 'borderLeftWidth', 'listStyleType'),
  };
}

function describeArrow(name) {
  const { width, height, backgroundColor } = styleOf(find(name), '::after');
  return parseFloat(width) > 4 && parseFloat(height) > 4 && backgroundColor !== 'rgba(0, 0, 0, 0)';
}

const FINISHED = [
  ['unlayered', 'tailwind3'],
  ['unlayered', 'reboot'],
  ['tailwind', 'tailwind4'],
];
const inBothOrders = (pair) => [pair, pair.toReversed()];

export function underResets(visitor) {
  async function openAbout(scene) {
    await visitor.open(scene);
    await visitor.reveal();
    await visitor.click(ABOUT);
    await visitor.sees('Boats');
  }

  for (const variant of ['SplitMenu', 'MobileMenu', 'ResponsiveMenu', 'ResponsiveDrilldown']) {
    test(`${variant}: styles.css loses no control to a reset`, async () => {
      for (const reset of ['tailwind3', 'reboot', 'tailwind4']) {
        await openAbout({ variant, sheets: ['styles', reset] });
        const button = variant === 'ResponsiveDrilldown' ? 'Our Team submenu' : ABOUT;
        const { width, height } = await visitor.box(button);
        assert.ok(width >= 24 && height >= 24, `${reset}: ${width} by ${height}`);
        assert.equal(await visitor.ask(describeArrow, button), true, reset);
      }
    });

    test(`${variant}: unlayered.css and tailwind.css look as styles.css does alone, in either order`, async () => {
      await openAbout({ variant });
      const expected = await visitor.ask(describeLook);
      for (const sheets of FINISHED.flatMap(inBothOrders)) {
        await openAbout({ variant, sheets });
        assert.deepEqual(await visitor.ask(describeLook), expected, sheets.join());
      }
    });
  }

  test('an open row on the way to the page is lit as one, while its button has focus', async () => {
    const props = { ...BY_CLICK, current: '/about-us/our-team/instructors/' };
    for (const sheet of ['styles', 'unlayered']) {
      await openAbout({ variant: 'ResponsiveMenu', sheets: [sheet], props });
      await visitor.click('Our Team submenu');
      await visitor.hover('Instructors');
      const [link, button] = await visitor.ask(() =>
        ['Our Team', 'Our Team submenu'].map((name) => styleOf(find(name)).backgroundColor),
      );
      assert.notEqual(link, 'rgba(0, 0, 0, 0)', sheet);
      assert.equal(button, link, sheet);
    }
  });

  test("Tailwind's utilities win over them, in either order", async () => {
    for (const sheets of [FINISHED[0], FINISHED[2]].flatMap(inBothOrders)) {
      await openAbout({ variant: 'SplitMenu', sheets, props: { classes: { panel: 'p-8' } } });
      assert.equal((await visitor.ask(describeLook)).level[0], '32px', sheets.join());
    }
  });
}
