import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Ships one stylesheet per variant and one with them all, each with its `@import`s written out once. */
function stylesheets(): Plugin {
  function collect(file: URL, sheets: Map<string, string>): Map<string, string> {
    const css = readFileSync(file, 'utf8').replace(/^@import '(.+)';\n/gm, (_, path: string) => {
      collect(new URL(path, file), sheets);
      return '';
    });
    return sheets.set(file.href, css.trim());
  }
  return {
    name: 'stylesheets',
    apply: (config) => Boolean(config.build?.lib),
    generateBundle() {
      const variants = new URL('src/variants/', import.meta.url);
      const files = readdirSync(variants).map((name) =>
        name.endsWith('.css') ? name : `${name}/${name}.css`,
      );
      for (const file of files.filter((name) => existsSync(new URL(name, variants)))) {
        const source = [...collect(new URL(file, variants), new Map()).values()].join('\n\n');
        this.emitFile({ type: 'asset', fileName: file.split('/').at(-1), source });
      }
    },
  };
}

export default defineConfig({
  plugins: [react(), stylesheets()],
  // Tests and stories import the package by its public name.
  resolve: {
    alias: [
      { find: /^react-navwalker$/, replacement: fromRoot('src/index.ts') },
      { find: /^react-navwalker\/core$/, replacement: fromRoot('src/core.ts') },
      { find: /^react-navwalker\/styles\.css/, replacement: fromRoot('src/variants/styles.css') },
    ],
  },
  build: {
    lib: { entry: [fromRoot('src/index.ts'), fromRoot('src/core.ts')], formats: ['es'] },
    target: 'es2022',
    minify: false,
    rolldownOptions: {
      external: (id) => !id.startsWith('.') && !isAbsolute(id),
      // A file per module keeps 'use client' where it stands, and lets bundlers drop the rest.
      output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
    },
  },
});
