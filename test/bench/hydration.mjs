// Times hydration in Chromium, each sample in a new page, as on a first visit.
import { build } from 'esbuild';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { readMenu } from 'react-navwalker/core';
import { launch } from '../support/chromium.mjs';
import { CONTENDERS, propsFor } from './contenders.mjs';
import { restRows, site, stylesFor } from './data.mjs';
import { againstBare, median } from './measure.mjs';

/** Until the render that follows hydration has been committed too. */
const APP = `
import { createElement, useEffect } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { CONTENDERS } from './contenders.mjs';
window.hydrate = (name, props) => new Promise((resolve, reject) => {
  function App() {
    useEffect(() => void scheduler.postTask(() => resolve(performance.now() - start), { priority: 'user-blocking' }), []);
    return createElement(CONTENDERS[name], props);
  }
  const start = performance.now();
  hydrateRoot(document.querySelector('div'), createElement(App), { onRecoverableError: reject });
});`;

export async function timeHydration() {
  const stdin = { contents: APP, resolveDir: 'test/bench' };
  const [script] = (await build({ stdin, bundle: true, minify: true, write: false, logLevel: 'error' }))
    .outputFiles;
  const props = propsFor(readMenu(restRows(300), { site }), '/page-1/');
  const samples = Object.fromEntries(Object.keys(CONTENDERS).map((name) => [name, []]));
  const browser = await launch();
  for (let round = 0; round < 31; round++) {
    for (const [name, Component] of Object.entries(CONTENDERS)) {
      const page = await browser.newPage();
      const html = renderToString(createElement(() => createElement(Component, props)));
      await page.setContent(`<!doctype html><style>${stylesFor(name)}</style><div>${html}</div>`);
      await page.addScriptTag({ content: script.text });
      await page.waitForTimeout(100);
      samples[name].push(
        await page.evaluate(
          ([which, json]) => window.hydrate(which, JSON.parse(json)),
          [name, JSON.stringify(props)],
        ),
      );
      await page.close();
    }
  }
  await browser.close();
  return againstBare(
    Object.fromEntries(Object.entries(samples).map(([name, times]) => [name, median(times)])),
  );
}
