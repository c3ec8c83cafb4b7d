// Times the opening of a panel in Chromium.
import { build } from 'esbuild';
import { readMenu } from 'react-navwalker/core';
import { launch } from '../support/chromium.mjs';
import { restRows, site, stylesFor } from './data.mjs';
import { median, round } from './measure.mjs';

const APP = `
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import * as library from 'react-navwalker';
window.mount = (name, menu) => createRoot(document.querySelector('div')).render(createElement(library[name], { menu }));`;

/** From the click, through React and layout, to the end of the frame's paint, less the wait for that frame. */
async function timeClicks([selector, closer]) {
  const nextFrame = () => new Promise(requestAnimationFrame);
  const samples = [];
  for (let turn = 0; turn < 15; turn++) {
    const button = document.querySelector(selector);
    await nextFrame();
    const start = performance.now();
    button.click();
    await new Promise((resolve) => scheduler.postTask(resolve, { priority: 'user-blocking' }));
    samples.push(performance.now() - start);
    if (button.dataset.state !== 'open') throw new Error(`${selector} did not open`);
    (closer ? document.querySelector(closer) : button).click();
    await new Promise((resolve) => setTimeout(resolve, 300));
  }
  return samples;
}

export async function timePanels() {
  const { outputFiles } = await build({
    stdin: { contents: APP, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    write: false,
    logLevel: 'error',
  });
  const menu = readMenu(restRows(1000), { site });
  const browser = await launch();
  const rows = {};
  // The first section has 258 links below it, and the last 42.
  const cases = [
    ['ResponsiveMenu', 'li button'],
    ['BootstrapMenu', 'li button'],
    ['MegaMenu', 'li button'],
    ['MegaMenu', 'li:last-child button', undefined, 'small panel'],
    ['SplitMenu', 'li button'],
    ['MobileMenu', 'li button'],
    ['MultilingualMenu', 'li button', '.navwalker-back'],
    ['MobileMenu', '.navwalker-opener', '.navwalker-close'],
    ['MultilingualMenu', '.navwalker-opener', '.navwalker-close'],
  ];
  for (const [name, selector, closer, what = closer === '.navwalker-close' ? 'drawer' : 'panel'] of cases) {
    const page = await browser.newPage();
    await page.setContent('<!doctype html><div></div>');
    await page.addStyleTag({ content: stylesFor(name) });
    await page.addScriptTag({ content: outputFiles[0].text });
    await page.evaluate((args) => window.mount(...args), [name, menu]);
    await page.waitForSelector('nav');
    if (what !== 'drawer')
      await page.evaluate(() => document.querySelector('.navwalker-opener:has(+ dialog)')?.click());
    await page.waitForTimeout(500);
    const samples = await page.evaluate(timeClicks, [selector, closer]);
    rows[`${name} ${what}`] = {
      'median ms': round(median(samples)),
      'first ms': round(samples[0]),
    };
    await page.close();
  }
  console.log(`Chromium ${browser.version()}`);
  await browser.close();
  return rows;
}
