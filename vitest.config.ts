import { defineConfig, mergeConfig } from 'vitest/config';
import viteConfig from './vite.config.ts';

export default mergeConfig(
  viteConfig,
  defineConfig({
    test: {
      testTimeout: 30_000,
      projects: [{ extends: true, test: { name: 'unit', include: ['test/unit/**/*.test.{ts,tsx}'] } }],
    },
  }),
);
