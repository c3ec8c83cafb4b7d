// Builds the app beside this file against the packed package, and drives it in a browser.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { createHmac } from 'node:crypto';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { promisify } from 'node:util';
import { launch } from '../support/chromium.mjs';
import { serve } from '../support/mockServer.mjs';
import { mockWordPress } from '../support/mockWordPress.mjs';
import { install, pack, scratchFolder } from '../support/project.mjs';
import { freePort, startServer } from '../support/servers.mjs';

const SECRET = 'not-for-browsers';
let contactLabel = 'Contact';
const wordpressUrl = await serve(async (address, { headers }) => {
  const reply = await mockWordPress(address);
  const status = headers.get('Authorization')?.includes(SECRET) ? reply.status : 401;
  return new Response((await reply.text()).replaceAll('"Contact"', `"${contactLabel}"`), {
    status,
    headers: reply.headers,
  });
});

const folder = scratchFolder();
cpSync('test/next/app', join(folder, 'app'), { recursive: true });
install(folder, [pack(), 'next@16.5.2', 'react@19.3.1', 'react-dom@19.3.1']);
cpSync(join(folder, 'node_modules/react-navwalker/dist/copy/responsive'), join(folder, 'app/responsive'), {
  recursive: true,
});
const next = join(folder, 'node_modules/next/dist/bin/next');
const options = {
  cwd: folder,
  env: {
    ...process.env,
    NEXT_TELEMETRY_DISABLED: '1',
    WORDPRESS_URL: wordpressUrl,
    WORDPRESS_AUTH: `Bearer ${SECRET}`,
    WORDPRESS_WEBHOOK_SECRET: SECRET,
  },
};
await promisify(execFile)('node', [next, 'build'], options);
const port = await freePort();
const url = `http://127.0.0.1:${port}`;
const stop = await startServer('node', [next, 'start', '-H', '127.0.0.1', '-p', port], options, () =>
  fetch(url),
);
const browser = await launch();
after(() => Promise.all([browser.close(), stop()]));

async function visit(path) {
  const page = await browser.newPage();
  const complaints = [];
  const scripts = [];
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on(
    'response',
    (response) => response.request().resourceType() === 'script' && scripts.push(response.text()),
  );
  await page.goto(url + path, { waitUntil: 'networkidle' });
  return { page, complaints, code: (await Promise.all(scripts)).join('\n') };
}

test('NavMenu and the other Server Components send none of our JavaScript', async () => {
  const { page, complaints, code } = await visit('/static');
  assert.equal(await page.locator('.menu .current-menu-item').textContent(), 'Contact');
  assert.ok(code.length > 0);
  assert.doesNotMatch(code, /menu-item|navwalker/);
  assert.deepEqual(complaints, []);
});

// "Main" is the manual's header, a ResponsiveMenu.
for (const name of [
  'Main',
  'BootstrapMenu',
  'MegaMenu',
  'SplitMenu',
  'MobileMenu',
  'MultilingualMenu',
  'Copy',
]) {
  test(`${name} hydrates, and follows navigation with next/link`, async () => {
    const { page, complaints, code } = await visit('/contact');
    assert.match(code, /menu-item/);
    assert.doesNotMatch(code + (await page.content()), new RegExp(`${SECRET}|rest_menu_read_access`));
    const nav = page.getByRole('navigation', { name });
    assert.equal(await nav.locator('[aria-current=page]').textContent(), 'Contact');

    await page.evaluate(() => (window.isSameDocument = true));
    if (/^(Mobile|Multi)/.test(name)) await nav.getByRole('button', { name: 'Menu', exact: true }).click();
    await nav.getByRole('button', { name: 'About Us submenu' }).press('Enter');
    await nav.getByRole('link', { name: 'Boats' }).click();
    await page.getByRole('heading', { name: '/about-us/the-fleet' }).waitFor();
    await nav.getByRole('link', { name: 'Boats' }).waitFor({ state: 'hidden' });
    assert.equal(await nav.locator('[aria-current=page]').textContent(), 'Boats');
    assert.equal(await page.evaluate(() => window.isSameDocument), true);
    assert.deepEqual(complaints, []);
  });
}

test("a signed notice, and no other, makes the site show WordPress's new menu", async () => {
  const showsNewLabel = async () => (await (await fetch(`${url}/static`)).text()).includes('Write to us');
  async function notify(key) {
    const body = JSON.stringify({ sentAt: Math.round(Date.now() / 1000) });
    const headers = {
      'X-Navwalker-Signature': `sha256=${createHmac('sha256', key).update(body).digest('hex')}`,
    };
    return (await fetch(`${url}/api/menus`, { method: 'POST', headers, body })).status;
  }
  contactLabel = 'Write to us';
  assert.deepEqual([await notify('a guess'), await showsNewLabel()], [401, false]);
  assert.deepEqual([await notify(SECRET), await showsNewLabel()], [204, true]);
});
