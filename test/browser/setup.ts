// This runs for each test file, unlike the harness, which a page loads only once.
import { cleanup } from '@testing-library/react';
import { afterEach, beforeEach, expect, vi } from 'vitest';
import { commands, page } from 'vitest/browser';
import { errors, followed } from './harness';

beforeEach(async () => {
  vi.spyOn(console, 'error').mockImplementation((...message) => errors.push(message.join(' ')));
  followed.length = 0;
  await page.viewport(1200, 800);
  await commands.mouseTo(600, 790);
});

afterEach(async () => {
  cleanup();
  await commands.emulateMedia({ media: null, reducedMotion: null, forcedColors: null });
  expect(errors.splice(0)).toEqual([]);
});
