import ltr from 'bootstrap/dist/css/bootstrap.min.css?raw';
import rtl from 'bootstrap/dist/css/bootstrap.rtl.min.css?raw';
import type { ReactNode } from 'react';
import { useBrowser } from './Browser';

const scoped = (css: string) =>
  `@scope (.bootstrap) { ${css.replace(/@charset[^;]*;/, '').replaceAll(':root', ':scope')} }`;
const SHEETS = { ltr: scoped(ltr), rtl: scoped(rtl) };

/** Bootstrap's real stylesheet, kept away from everything else on the page. */
export function BootstrapScope({ children }: { children: ReactNode }) {
  const { theme, direction } = useBrowser();
  return (
    <div className="bootstrap">
      <style>{SHEETS[direction]}</style>
      <div data-bs-theme={theme}>{children}</div>
    </div>
  );
}
