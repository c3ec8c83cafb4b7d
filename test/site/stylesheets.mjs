// The real stylesheets that pages put beside ours.
import { readFileSync } from 'node:fs';
import postcss from 'postcss';
import { compile } from 'tailwindcss';
import tailwind3 from 'tailwindcss3';

const UTILITIES = ['p-8', 'text-red-700'];
const read = (path) => readFileSync(path, 'utf8');

async function buildTailwind3() {
  const plugin = tailwind3({ content: [{ raw: UTILITIES.join(' ') }] });
  const { css } = await postcss([plugin]).process('@tailwind base; @tailwind utilities;', {
    from: undefined,
  });
  return css;
}

const tailwind4 = await compile(read('node_modules/tailwindcss/index.css'));

const classesIn = (path) => read(path).split(/[\s"'`]+/);
const headerUtilities = (await compile(read('node_modules/tailwindcss/index.css'))).build(
  classesIn('stories/parts/TailwindHeader.tsx'),
);

export const STYLESHEETS = {
  parts: read('dist/parts.css'),
  headerUtilities,
  // Its breakpoint is above the pages' width.
  narrowHeaderUtilities: headerUtilities.replaceAll('width >= 64rem', 'width >= 200rem'),
  styles: read('dist/styles.css'),
  unlayered: read('dist/unlayered.css'),
  tailwind: read('dist/tailwind.css'),
  bootstrap: read('node_modules/bootstrap/dist/css/bootstrap.css'),
  reboot: read('node_modules/bootstrap/dist/css/bootstrap-reboot.css'),
  tailwind3: await buildTailwind3(),
  tailwind4: tailwind4.build(UTILITIES),
};
