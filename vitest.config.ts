import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig, mergeConfig } from 'vitest/config';
import { commands } from './test/browser/commands.mjs';
import { launchOptions } from './test/support/chromium.mjs';
import viteConfig from './vite.config.ts';

const inChromium = async () => ({
  enabled: true,
  headless: true,
  screenshotFailures: false,
  provider: playwright({
    launchOptions: await launchOptions(),
    contextOptions: { viewport: { width: 1280, height: 900 } },
  }),
  instances: [{ browser: 'chromium' as const }],
  viewport: { width: 1200, height: 800 },
});

export default mergeConfig(
  viteConfig,
  defineConfig({
    // Found late, these would make Vite reload the page in the middle of a test.
    optimizeDeps: {
      include: [
        'react-dom/client',
        'react-dom/server',
        'clsx',
        'clsx/lite',
        '@radix-ui/react-navigation-menu',
        'decode-named-character-reference',
        'axe-core',
      ],
    },
    test: {
      testTimeout: 60_000,
      projects: [
        {
          extends: true,
          test: {
            name: 'unit',
            include: ['test/unit/**/*.test.{ts,tsx}'],
            // Loading the package anew for each file took longer than the tests.
            isolate: false,
            maxWorkers: 1,
          },
        },
        {
          extends: true,
          test: {
            name: 'browser',
            include: ['test/browser/**/*.test.tsx'],
            setupFiles: ['test/browser/setup.ts'],
            // A new page for each file would load the package anew.
            isolate: false,
            // Each page mostly waits for frames, and has a mouse and a keyboard of its own.
            maxWorkers: 2,
            sequence: { groupOrder: 1 },
            browser: { ...(await inChromium()), commands },
          },
        },
        {
          extends: true,
          plugins: [storybookTest()],
          test: {
            name: 'stories',
            isolate: false,
            fileParallelism: false,
            browser: await inChromium(),
          },
        },
      ],
    },
  }),
);
