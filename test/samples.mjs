// Type-checks the manual's code samples and the stories. A sample after `<!-- from FILE -->` must be that
// file, which a test runs. With --write, it is made so.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import * as library from 'react-navwalker';

// Samples under docs/ leave out their imports from the package, and all take these as given.
const GIVEN = `
declare const json: unknown, pathname: string, user: { roles: string[]; hasPaid: boolean } | undefined;
declare const menu: import('react-navwalker').Menu, pages: typeof menu, en: typeof menu, de: typeof menu;
declare const wordpress: import('react-navwalker').MenuClient;
declare module 'gatsby' {
  export function graphql(query: TemplateStringsArray): unknown;
  export function useStaticQuery(query: unknown): unknown;
}`;

const folder = 'test/samples';
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
writeFileSync(`${folder}/given.d.ts`, GIVEN);
const pages = readdirSync('docs', { recursive: true }).filter((name) => name.endsWith('.md'));
let count = 0;
const QUOTED = /^(<!-- from (.+) -->\n\n```\w+\n)[^]*?^```/gm;
for (const page of ['README.md', ...pages.map((name) => `docs/${name}`)]) {
  const text = readFileSync(page, 'utf8');
  const fresh = text.replace(QUOTED, (_, start, file) => `${start}${readFileSync(file, 'utf8')}\`\`\``);
  if (process.argv.includes('--write')) writeFileSync(page, fresh);
  else if (fresh !== text)
    throw new Error(`${page} quotes a file that has changed. Run: node test/samples.mjs --write`);

  for (const [, code] of text.replace(QUOTED, '').matchAll(/^```tsx?\n([^]*?)^```/gm)) {
    const imports = code.includes("from 'react-navwalker")
      ? ''
      : `import { ${Object.keys(library)} } from 'react-navwalker';`;
    writeFileSync(`${folder}/${page.replace(/\W/g, '-')}-${++count}.tsx`, `${code}\n${imports}`);
  }
}
try {
  execFileSync('npx', ['tsc', '-p', 'test'], { stdio: 'inherit' });
  console.log(`${count} samples and the stories type-check`);
} catch {
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true });
}
