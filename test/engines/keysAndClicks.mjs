// The core of the conformance suite, on hydrated pages.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ABOUT, BY_CLICK, DRAWERS, VARIANTS } from './variants.mjs';

export function keysAndClicks(visitor) {
  for (const variant of VARIANTS) {
    const hasBack = ['MultilingualMenu', 'ResponsiveDrilldown'].includes(variant);

    test(`${variant}: Enter and Space open, Tab enters, Escape closes and returns focus`, async () => {
      await visitor.open({ variant });
      await visitor.reveal();
      await visitor.focus(ABOUT);
      for (const key of ['Enter', ' ']) {
        await visitor.press(key);
        await visitor.sees('Boats');
        await visitor.press('Tab');
        await visitor.hasFocusOn(hasBack ? 'Close' : 'Our Team');
        if (variant === 'ResponsiveDrilldown') await visitor.press('Tab');
        await visitor.press('Escape');
        await visitor.sees('Boats', false);
        await visitor.hasFocusOn(ABOUT);
        await visitor.hearsOpen(ABOUT, false);
      }
      if (!DRAWERS.includes(variant)) return;
      await visitor.press('Escape');
      await visitor.hasFocusOn('Menu');
    });

    test(`${variant}: arrows, Home and End move within a level, mirrored in right-to-left`, async () => {
      await visitor.open({ variant, dir: 'rtl' });
      await visitor.reveal();
      await visitor.focus('Home');
      const steps = {
        ArrowLeft: 'About Us',
        ArrowDown: ABOUT,
        ArrowRight: 'About Us',
        End: 'Contact',
        Home: 'Home',
      };
      for (const [key, name] of Object.entries(steps)) {
        await visitor.press(key);
        await visitor.hasFocusOn(name);
      }
    });

    test(`${variant}: closes on an outside press, and on following a link`, async () => {
      await visitor.open({ variant, props: BY_CLICK });
      await visitor.reveal();
      await visitor.click(ABOUT);
      await visitor.sees('Boats');
      await visitor.clickAt(600, 650);
      await visitor.sees('Boats', false);
      await visitor.reveal();
      await visitor.click('Events');
      await visitor.click('Frisia');
      await visitor.hasFollowed('/region/frisia/');
      await visitor.sees('Frisia', false);
    });

    test(`${variant}: fits 320 px`, async () => {
      await visitor.open({ variant, width: 320, props: BY_CLICK });
      await visitor.reveal();
      if (variant === 'SplitMenu') await visitor.click('More');
      await visitor.click('News submenu');
      await visitor.sees('Safety');
      const { left, right } = await visitor.box('Safety');
      assert.ok(left >= 0 && right <= 320, `${left} to ${right}`);
    });
  }

  for (const variant of ['BootstrapMenu', 'SplitMenu', 'ResponsiveMenu']) {
    for (const script of ['on', 'late']) {
      test(`${variant}: a flyout opens beside its item, with script ${script}`, async () => {
        await visitor.open({
          variant,
          script,
          props: { submenus: 'flyout' },
          css: 'header { overflow: hidden }',
        });
        await visitor.click(ABOUT);
        await visitor.click('Our Team submenu');
        await visitor.sees('Instructors');
        await visitor.sees('Boats');
        const [toggle, link] = [await visitor.box('Our Team submenu'), await visitor.box('Instructors')];
        assert.ok(
          link.left >= toggle.right && Math.abs(link.top - toggle.top) < 12,
          JSON.stringify([toggle, link]),
        );
      });
    }
  }
}
