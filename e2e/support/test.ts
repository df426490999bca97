import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { type BrowserContext, expect, type Page, test as base } from '@playwright/test';
import { type Client, PROJECT } from '../../src/server/testing/client.ts';
import { type RunningHeddle, serveHeddle } from '../../src/server/testing/heddle-process.ts';
import { scratchRoot } from '../../src/server/testing/scratch-root.ts';
import { startStandIn } from '../../src/server/testing/stand-in-server.ts';

export { expect, PROJECT };

/** Of every account that `signUp` makes. */
export const PASSWORD = 'a long password';

interface Person {
  id: string;
  page: Page;
  /** With their API key. */
  api: Client;
}

interface Fixtures {
  /** What the server listens on. */
  host: string;
  /** The model server that judges ask. */
  model: Awaited<ReturnType<typeof startStandIn>>;
  heddle: RunningHeddle;
  /** What the pages of the test's browsers have thrown. */
  thrown: Error[];
  /** Opens a blank page in a browser of its own, with no cookies and no storage. */
  newBrowser: () => Promise<Page>;
  /**
   * Makes an account in `PROJECT`, logged in in a browser of its own. `more` goes to `heddle user add`.
   * This turns log-in on, so seed with `heddle.api` first, or with a manager's `api` afterwards.
   */
  signUp: (name: string, role: 'annotator' | 'manager' | 'admin', ...more: string[]) => Promise<Person>;
}

async function watch(context: BrowserContext, thrown: Error[]) {
  context.on('weberror', (failure) => thrown.push(failure.error()));
  await context.addInitScript(() =>
    addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI, sourceFile }) =>
      reportError(new Error(`The page's ${effectiveDirective} blocked ${blockedURI} in ${sourceFile}`)),
    ),
  );
}

/** Each test has a real server on an empty store, and fails if a page throws or breaks its Content-Security-Policy. */
export const test = base.extend<Fixtures>({
  host: ['127.0.0.1', { option: true }],
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern
  model: async ({}, provide) => {
    const model = await startStandIn();
    await provide(model);
    model.close();
  },
  heddle: async ({ host, model }, provide) => {
    const dataDir = mkdtempSync(join(scratchRoot(), 'heddle-e2e-'));
    const heddle = await serveHeddle(dataDir, ['--host', host], { HEDDLE_LLM_URL: model.url });
    await provide(heddle);
    await heddle.stop('SIGKILL');
    rmSync(dataDir, { recursive: true, force: true });
  },
  baseURL: ({ heddle }, provide) => provide(heddle.url),
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern
  thrown: async ({}, provide) => {
    const thrown: Error[] = [];
    await provide(thrown);
    expect(thrown).toEqual([]);
  },
  context: async ({ context, thrown }, provide) => {
    await watch(context, thrown);
    await provide(context);
  },
  newBrowser: async ({ browser, baseURL, thrown }, provide) => {
    const contexts: BrowserContext[] = [];
    await provide(async () => {
      const context = await browser.newContext({ baseURL });
      contexts.push(context);
      await watch(context, thrown);
      return context.newPage();
    });
    for (const context of contexts) await context.close();
  },
  signUp: ({ heddle, newBrowser }, provide) =>
    provide(async (name, role, ...more) => {
      const [{ link, api }, page] = await Promise.all([heddle.addUser(name, role, ...more), newBrowser()]);
      const data = { token: new URL(link).hash.slice(1), password: PASSWORD };
      await expect(await page.request.post('/links/redeem', { data })).toBeOK();
      return { id: (await api.get('/session')).user.id, page, api };
    }),
});
