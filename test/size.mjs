// Bundles one import at a time from the built package, and fails where it is over its budget.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const BUDGETS = {
  walk: 1000,
  NavMenu: 4000,
  readMenu: 7000,
  BootstrapMenu: 8000,
  MobileMenu: 8000,
  SplitMenu: 8000,
  MultilingualMenu: 9000,
  MegaMenu: 21000,
};

for (const [name, budget] of Object.entries(BUDGETS)) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export { ${name} } from 'react-navwalker';`, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['react', 'react-dom'],
    define: { 'process.env.NODE_ENV': '"production"' },
    write: false,
    metafile: true,
    logLevel: 'error',
  });
  const size = gzipSync(outputFiles[0].contents, { level: 9 }).length;
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(
    ([, input]) => input.bytesInOutput,
  );
  const hasRadix = inputs.some(([path]) => path.includes('@radix-ui'));
  const faults = [size > budget && 'over budget', hasRadix && name !== 'MegaMenu' && 'pulls in Radix'].filter(
    Boolean,
  );
  console.log(
    `${name.padEnd(18)}${String(size).padStart(6)} of ${String(budget).padStart(5)} bytes  ${faults.join(', ')}`,
  );
  if (process.argv.includes(name))
    for (const [path, input] of inputs) console.log(`  ${input.bytesInOutput} ${path}`);
  if (faults.length) process.exitCode = 1;
}
