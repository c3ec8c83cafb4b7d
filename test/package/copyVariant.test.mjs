// Takes each variant's folder out of the installed package, as the manual says, and builds it in an app.
import assert from 'node:assert/strict';
import { cpSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { build } from 'vite';
import { install, pack, run, scratchFolder } from '../support/project.mjs';

const VARIANTS = {
  bootstrap: 'BootstrapMenu',
  mega: 'MegaMenu',
  mobile: 'MobileMenu',
  multilingual: 'MultilingualMenu',
  responsive: 'ResponsiveMenu',
  split: 'SplitMenu',
};

const app = scratchFolder();
install(app, [pack(), 'react@19', 'react-dom@19', '@types/react@19', '@types/react-dom@19']);
cpSync('test/recordings/harbour/menus/main-menu/rest.json', join(app, 'menu.json'));

const entryFor = (folder, name) => `
import { renderToString } from 'react-dom/server';
import { ${name} as Original, readMenu } from 'react-navwalker';
import json from '../menu.json';
import { ${name} as Copy } from './${folder}/${name}';
import './${folder}/${folder}.css';

const menu = readMenu(json, { site: { url: 'https://cms.example.com' } });
const pages = [Copy, Original].map((Menu) => renderToString(<Menu menu={menu} current="/contact/" />));
console.log(JSON.stringify(pages));
`;

for (const [folder, name] of Object.entries(VARIANTS)) {
  test(`a copy of ${folder}/ type-checks, and renders what ${name} renders`, async () => {
    const source = join(app, `my-${folder}`);
    cpSync(join(app, 'node_modules/react-navwalker/dist/copy', folder), join(source, folder), {
      recursive: true,
    });
    const entry = join(source, 'main.tsx');
    writeFileSync(entry, entryFor(folder, name));

    const options = '--noEmit --strict --skipLibCheck --jsx react-jsx --module preserve --target es2022';
    run(resolve('node_modules/.bin/tsc'), [...options.split(' '), join(source, folder, `${name}.tsx`)], app);
    await build({
      root: source,
      configFile: false,
      logLevel: 'error',
      esbuild: { jsx: 'automatic' },
      build: { ssr: entry, rollupOptions: { output: { entryFileNames: 'main.mjs' } } },
    });

    const [copy, original] = JSON.parse(run('node', ['dist/main.mjs'], source));
    assert.match(copy, /<a href="\/contact\/"[^>]* aria-current="page"/);
    assert.equal(copy, original);
  });
}
