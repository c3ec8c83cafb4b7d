// What a test cannot do from inside the page. These run in Node, on Playwright's page.

async function toPage({ frame }, x, y) {
  const inner = await frame();
  const box = await (await inner.frameElement()).boundingBox();
  const scale = box.width / (await inner.evaluate(() => innerWidth));
  return { x: box.x + x * scale, y: box.y + y * scale };
}

/** Runs in the page: what has focus, and the key that a visitor who wants to see everything presses there. */
function lookAtFocus(mayOpen) {
  const focused = document.activeElement;
  const isSeen = (control) => control.checkVisibility({ visibilityProperty: true });
  const href =
    isSeen(focused) && getComputedStyle(focused).pointerEvents !== 'none' && focused.getAttribute('href');
  const seen = { href, width: document.documentElement.scrollWidth };

  const { popoverTargetAction, popoverTargetElement } = focused;
  const isClosed =
    popoverTargetAction === 'toggle' && popoverTargetElement?.matches(':not(:popover-open, [open])');
  if (mayOpen && isClosed) return { ...seen, key: 'Enter' };
  const sectionLinks = document.querySelectorAll('.navwalker-section:popover-open a[href]');
  if ([...sectionLinks].at(-1) === focused) return { ...seen, key: 'Escape' };

  // From the last control of the level that fills a drawer, its button leads back.
  const level = focused.closest('[data-drawer=drilldown]:popover-open :popover-open');
  if ([...(level?.querySelectorAll('a[href], button') ?? [])].findLast(isSeen) !== focused) return seen;
  document.querySelector(`[aria-controls="${level.id}"]`).focus();
  return { ...seen, key: 'Enter' };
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

  wheel: ({ page }, pixels) => page.mouse.wheel(0, pixels),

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
    const hasComeRound = () => hrefs.length > 3 && hrefs.at(-2) === hrefs[0] && hrefs.at(-1) === hrefs[1];
    for (let step = 0; step < 90 && !hasComeRound(); step++) {
      for (let key = 'Tab'; key;) {
        await page.keyboard.press(key);
        const seen = await page.evaluate(lookAtFocus, key === 'Tab');
        if (seen.href) hrefs.push(seen.href);
        widest = Math.max(widest, seen.width);
        key = seen.key;
      }
    }
    await plain.close();
    return { hrefs, widest };
  },
};
