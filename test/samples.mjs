// Type-checks the manual's code samples and the stories.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import * as library from 'react-navwalker';

// Samples under docs/ leave out their imports from the package, and all take these as given.
const GIVEN = `
declare const json: unknown, pathname: string, user: { roles: string[]; hasPaid: boolean } | undefined;
declare const menu: import('react-navwalker').Menu, pages: typeof menu, en: typeof menu, de: typeof menu;
declare const wordpress: import('react-navwalker').MenuClient;
declare module 'next/link' { const Link: import('react').FC<{ href: string }>; export default Link; }
declare module 'next/navigation' { export function usePathname(): string; }
declare module 'react-router' {
  export const Link: import('react').FC<{ to: string }>;
  export function useLocation(): { pathname: string };
}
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
for (const page of ['README.md', ...pages.map((name) => `docs/${name}`)]) {
  for (const [, code] of readFileSync(page, 'utf8').matchAll(/^```tsx?\n([^]*?)^```/gm)) {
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
