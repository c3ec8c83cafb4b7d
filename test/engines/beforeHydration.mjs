/* global page */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ABOUT, BARS, BY_CLICK, DRAWERS, VARIANTS } from './variants.mjs';

const SCENES = [
  ...VARIANTS.map((variant) => ({ name: variant, variant })),
  { name: 'BootstrapMenu, collapsed', variant: 'BootstrapMenu', width: 500 },
];
const STICKY = 'header { position: sticky; top: 0 }';

export function beforeHydration(visitor) {
  for (const { name, ...scene } of SCENES) {
    const slides = scene.variant === 'MultilingualMenu';
    const nests = !slides && scene.variant !== 'MegaMenu';

    test(`${name}: opens, closes and leads on with scripts off, in a header of its usual height`, async () => {
      await visitor.open({ ...scene, script: 'off', css: STICKY });
      assert.ok((await visitor.box('#app > header')).height < 80);
      await visitor.reveal();
      await visitor.sees('Boats', false);
      await visitor.hearsOpen(ABOUT, false);
      await visitor.click(ABOUT);
      await visitor.sees('Boats');
      if (!slides) await visitor.hearsOpen(ABOUT, true);
      await visitor.click(slides ? 'Back' : ABOUT);
      await visitor.sees('Boats', false);
      await visitor.click(ABOUT);
      if (nests) await visitor.click('Our Team submenu');
      await visitor.click('Instructors');
      await visitor.hasFollowed('/about-us/our-team/instructors/');
    });

    test(`${name}: hydration keeps what is open and focused`, async () => {
      await visitor.open({ ...scene, script: 'late', props: BY_CLICK });
      await visitor.reveal();
      await visitor.click(ABOUT);
      if (nests) await visitor.click('Our Team submenu');
      await visitor.focus('Instructors');
      const before = await visitor.box('Instructors');
      await visitor.loadScript();
      await visitor.sees('Instructors');
      await visitor.hasFocusOn('Instructors');
      if (scene.variant === 'ResponsiveDrilldown') await visitor.sees('Back');
      else if (!slides) await visitor.hearsOpen(ABOUT, true);
      if (DRAWERS.includes(scene.variant)) await visitor.sees('[aria-label=Menu]:is(:modal, [aria-modal])');
      const now = await visitor.box('Instructors');
      assert.ok(Math.hypot(now.x - before.x, now.y - before.y) < 4, JSON.stringify([before, now]));
      await visitor.press('Escape');
      await visitor.sees('Instructors', false);
    });

    test(`${name}: works under style-src 'self'`, async () => {
      await visitor.open({ ...scene, script: 'late', policy: "style-src 'self'", props: BY_CLICK });
      // Radix's wrapper has one, which our CSS overrides anyway.
      const styled = () =>
        [...page().querySelectorAll('[style]:not(.navwalker-mega > div)')].map((node) => node.outerHTML);
      assert.deepEqual(await visitor.ask(styled), []);
      await visitor.loadScript();
      await visitor.reveal();
      await visitor.click(ABOUT);
      await visitor.sees('Boats');
    });

    test(`${name}: a browser without popovers has closed levels, and opens them once hydrated`, async () => {
      await visitor.open({ ...scene, script: 'late', withoutPopovers: true, props: BY_CLICK });
      await visitor.sees('Boats', false);
      await visitor.loadScript();
      await visitor.reveal();
      await visitor.click(ABOUT);
      await visitor.sees('Boats');
    });
  }

  for (const variant of BARS) {
    test(`${variant}: with scripts off, an outside press and Escape close a dropdown`, async () => {
      await visitor.open({ variant, script: 'off' });
      await visitor.click(ABOUT);
      await visitor.sees('Boats');
      await visitor.clickAt(900, 650);
      await visitor.sees('Boats', false);
      await visitor.focus(ABOUT);
      await visitor.press('Enter');
      await visitor.sees('Boats');
      await visitor.press('Escape');
      await visitor.sees('Boats', false);
    });
  }

  for (const variant of DRAWERS) {
    test(`${variant}: with scripts off, Close and the backdrop close the drawer`, async () => {
      await visitor.open({ variant, script: 'off' });
      for (const close of [() => visitor.click('Close'), () => visitor.clickAt(300, 400)]) {
        await visitor.click('Menu');
        await visitor.sees('Contact');
        await close();
        await visitor.sees('Contact', false);
      }
    });

    test(`${variant}: a drawer opened early closes if its open prop refuses`, async () => {
      await visitor.open({ variant, script: 'late', props: { open: false } });
      await visitor.click('Menu');
      await visitor.sees('Contact');
      await visitor.loadScript();
      await visitor.sees('Contact', false);
    });
  }

  test('SplitMenu: with scripts off, a narrow row shows every item', async () => {
    await visitor.open({ variant: 'SplitMenu', script: 'off', width: 360 });
    for (const name of ['Home', 'Events', 'Contact']) await visitor.sees(name);
    await visitor.sees('More', false);
  });

  test("SplitMenu: More works under style-src 'self', and with max before hydration", async () => {
    for (const scene of [
      { width: 400, policy: "style-src 'self'" },
      { script: 'off', props: { max: 3 } },
    ]) {
      await visitor.open({ variant: 'SplitMenu', ...scene });
      await visitor.click('More');
      await visitor.click('Events');
      await visitor.sees('Frisia');
    }
  });

  test("an icon-only label stays hidden under style-src 'self'", async () => {
    await visitor.open({ variant: 'SplitMenu', script: 'late', extra: 'icons', policy: "style-src 'self'" });
    assert.equal(await visitor.ask(() => find('Home').lastElementChild.offsetWidth), 1);
  });
}
