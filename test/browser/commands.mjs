// What a test cannot do from inside the page. These run in Node, on Playwright's page.

async function toPage({ frame }, x, y) {
  const inner = await frame();
  const box = await (await inner.frameElement()).boundingBox();
  const scale = box.width / (await inner.evaluate(() => innerWidth));
  return { x: box.x + x * scale, y: box.y + y * scale };
}

/** From the last control of the level that fills a drawer, moves focus to the button that leads back. */
function turnBackAtEndOfLevel() {
  const level = document.activeElement.closest('[data-drawer=drilldown]:popover-open :popover-open');
  const controls = [...(level?.querySelectorAll('a[href], button') ?? [])];
  const last = controls.findLast((control) => control.checkVisibility({ visibilityProperty: true }));
  if (last !== document.activeElement) return false;
  document.querySelector(`[aria-controls="${level.id}"]`).focus();
  return true;
}

export const commands = {
  async mouseTo(context, x, y) {
    const point = await toPage(context, x, y);
    await context.page.mouse.move(point.x, point.y);
  },

  async press({ page }) {
    await page.mouse.down();
    await page.mouse.up();
  },

  async touch(context, x, y) {
    const session = await context.context.newCDPSession(context.page);
    await session.send('Input.dispatchTouchEvent', {
      type: 'touchStart',
      touchPoints: [await toPage(context, x, y)],
    });
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await session.detach();
  },

  emulateMedia: ({ page }, media) => page.emulateMedia(media),

  /** Opens `html` with JavaScript off, and gives the links that Tab and Enter reach in sight and the page's width. */
  async tabWithoutScript({ context }, html, width) {
    const plain = await context
      .browser()
      .newContext({ javaScriptEnabled: false, viewport: { width, height: 800 } });
    const page = await plain.newPage();
    await page.setContent(html);
    const hrefs = [];
    let widest = 0;
    for (let step = 0; step < 90; step++) {
      await page.keyboard.press('Tab');
      const opensSomething = await page.evaluate(() => {
        const { popoverTargetAction, popoverTargetElement } = document.activeElement;
        return (
          popoverTargetAction === 'toggle' && popoverTargetElement?.matches(':not(:popover-open, [open])')
        );
      });
      if (opensSomething) await page.keyboard.press('Enter');
      const [href, pageWidth] = await page.evaluate(() => [
        document.activeElement.checkVisibility({ visibilityProperty: true }) &&
          getComputedStyle(document.activeElement).pointerEvents !== 'none' &&
          document.activeElement.getAttribute('href'),
        document.documentElement.scrollWidth,
      ]);
      if (href) hrefs.push(href);
      widest = Math.max(widest, pageWidth);
      const isAtEndOfSection = await page.evaluate(
        () =>
          [...document.querySelectorAll('.navwalker-section:popover-open a[href]')].at(-1) ===
          document.activeElement,
      );
      if (isAtEndOfSection) await page.keyboard.press('Escape');
      while (await page.evaluate(turnBackAtEndOfLevel)) await page.keyboard.press('Enter');
    }
    await plain.close();
    return { hrefs, widest };
  },
};
