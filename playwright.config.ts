import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/chromium.ts';

/** The journeys that `npm test` runs. */
const MAIN = [
  'journey',
  'tutorial',
  'sign-on',
  'annotate-keys',
  'annotate-saving',
  'saving-conflicts',
  'release/browser-data',
].map((name) => `e2e/${name}.spec.ts`);

export default defineConfig({
  testDir: 'e2e',
  // The SDK suites beside them are vitest's.
  testMatch: '**/*.spec.ts',
  projects: [
    { name: 'main', testMatch: MAIN },
    { name: 'rest', testIgnore: MAIN },
  ],
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: { viewport: { width: 1440, height: 820 }, screenshot: 'only-on-failure', launchOptions: launchOptions() },
});
