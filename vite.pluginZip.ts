// Packs the WordPress plugin as an administrator uploads it.
import { readdirSync, readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import type { Plugin } from 'vite';

const PLUGIN = new URL('src/plugin/', import.meta.url);

export function pluginZip(): Plugin {
  return {
    name: 'plugin-zip',
    apply: (config) => Boolean(config.build?.lib),
    generateBundle() {
      const files = readdirSync(PLUGIN).map((name) => [
        `navwalker/${name}`,
        readFileSync(new URL(name, PLUGIN)),
      ]);
      this.emitFile({ type: 'asset', fileName: 'navwalker.zip', source: zipSync(Object.fromEntries(files)) });
    },
  };
}
