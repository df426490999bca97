import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { findFreePort } from '../src/server/testing/free-port.ts';
import { serveHeddle } from '../src/server/testing/heddle-process.ts';
import { startLogInProvider } from '../src/server/testing/log-in-provider.ts';
import { scratchRoot } from '../src/server/testing/scratch-root.ts';
import { barriersOn } from './support/barriers.ts';
import { expect, PROJECT, test as base } from './support/test.ts';

const test = base.extend<{ provider: Awaited<ReturnType<typeof startLogInProvider>> }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern
  provider: async ({}, provide) => {
    const provider = await startLogInProvider(`http://127.0.0.1:${await findFreePort(0)}`);
    await provide(provider);
    provider.close();
  },
  heddle: async ({ provider: { env } }, provide) => {
    const dataDir = mkdtempSync(join(scratchRoot(), 'heddle-e2e-'));
    const company = {
      HEDDLE_OIDC_DOMAINS: 'example.com',
      HEDDLE_OIDC_ROLES: `${PROJECT}=annotator`,
      HEDDLE_PASSWORDS: 'off',
    };
    const heddle = await serveHeddle(dataDir, ['--port', new URL(env.HEDDLE_URL).port], { ...env, ...company });
    await provide(heddle);
    await heddle.stop('SIGKILL');
    rmSync(dataDir, { recursive: true, force: true });
  },
});

test('a company logs in through its provider, and a log-in that ends loses no work', async ({
  page,
  heddle,
  provider,
  newBrowser,
}) => {
  await page.goto((await heddle.nextLine()).split(' ').at(-1));
  await page.getByRole('button', { name: 'Make it with single sign-on' }).click();
  await expect(page.getByRole('button', { name: 'Account: first' })).toBeVisible();
  const { api } = await heddle.addUser('manager', 'manager');
  const queue = await api.seedQueue({ calls: 3 });

  provider.person = { sub: 'second', name: 'second', email: 'second@example.com', email_verified: true };
  const theirs = await newBrowser();
  await theirs.goto(`/${PROJECT}/queues/${queue.id}/annotate`);
  await expect(theirs.getByRole('button', { name: 'Log in with single sign-on' })).toBeFocused();
  await expect(theirs.getByLabel('Password')).toHaveCount(0);
  expect(await barriersOn(theirs)).toEqual([]);
  await theirs.keyboard.press('Enter');
  await expect(theirs.getByText('Question 1')).toBeVisible();

  await theirs.keyboard.press('y');
  await theirs.context().clearCookies({ name: 'heddle_session' });
  await theirs.keyboard.press('Enter');
  const again = theirs.getByRole('dialog').getByRole('button', { name: 'Log in with single sign-on' });
  await again.waitFor();
  const [tab] = await Promise.all([theirs.context().waitForEvent('page'), again.press('Enter')]);
  await expect(tab.getByRole('heading', { name: 'You are logged in' })).toBeVisible();
  await tab.close();
  await expect(theirs.getByRole('dialog')).toHaveCount(0);
  await expect
    .poll(() => api.get(`${queue.path}/export`))
    .toMatchObject([{ annotator: 'second', answers: { good: true } }]);

  provider.forgedClaims = { aud: 'another-client' };
  await page.goto('/sign-on');
  await expect(page.getByRole('alert')).toContainText('audience');
});
