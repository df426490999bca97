import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { serveHeddle } from '../../src/server/testing/heddle-process.ts';
import { annotateUrl, showsItem, storedWork } from '../support/annotator.ts';
import { test as base, expect, PROJECT } from '../support/test.ts';
import { logIn, type PinnedBrowser } from './capture-browser.ts';
import { readPinned, readPinnedJson, RELEASES } from './pinned-releases.ts';
import type { PinnedStore } from './seed-store.ts';
import { restoreStore } from './store-dumps.ts';

for (const release of RELEASES) {
  const { queue, refusal, storage } = readPinnedJson<PinnedBrowser>(release, 'browser.json');
  const { keys } = readPinnedJson<PinnedStore>(release, 'sqlite.json');

  const test = base.extend({
    heddle: async ({ host }, provide) => {
      const dataDir = mkdtempSync(join(tmpdir(), 'heddle-e2e-'));
      await restoreStore({ dataDir }, readPinned(release, 'sqlite.sql'));
      const heddle = await serveHeddle(dataDir, ['--host', host], { HEDDLE_CLICKHOUSE_URL: '' });
      await provide(heddle);
      await heddle.stop('SIGKILL');
      rmSync(dataDir, { recursive: true, force: true });
    },
    storageState: ({ heddle }, provide) => provide({ cookies: [], origins: [{ ...storage, origin: heddle.url }] }),
  });

  test(`the outbox and the draft that ${release} left in a browser are taken up`, async ({ page, heddle }) => {
    const readWork = async () => (await storedWork(heddle.api.withKey(keys.manager), queue)).slice(0, 3);
    const waiting = [{ good: false, note: 'Waiting note' }, { skipped: true }];
    expect(await readWork()).toEqual([null, null, null]);
    await logIn(page, 'annotator-1');
    await page.goto(`${annotateUrl(queue)}?item=${queue.itemIds[2]}`);
    await expect.poll(readWork).toEqual([...waiting, null]);
    await expect(page.getByText(refusal).first()).toBeVisible();

    await showsItem(page, 3);
    await expect(page.getByRole('radio', { name: 'Yes' })).toBeChecked();
    await expect(page.getByRole('textbox', { name: 'Note' })).toHaveValue('Half a note');
    await page.getByRole('button', { name: 'Complete' }).click();
    await expect.poll(readWork).toEqual([...waiting, { good: true, note: 'Half a note' }]);

    await page.reload();
    await expect(page.getByText(refusal).first()).toBeVisible();
    await expect(page.getByText('All saved')).toBeHidden();
  });

  test(`the unsaved ruling and the call's draft that ${release} left can be saved`, async ({ page, heddle }) => {
    const api = heddle.api.withKey(keys.manager);
    await logIn(page, 'manager');
    await page.goto(`/${PROJECT}/queues/${queue.id}/adjudicate`);
    await showsItem(page, 4);
    await expect(page.getByRole('radio', { name: 'No' })).toBeChecked();
    await page.keyboard.press('Enter');
    await expect
      .poll(async () => (await api.get(`${queue.path}/export`, { rows: 'final' })).at(-1))
      .toMatchObject({ answers: { good: false }, sources: { good: 'ruling' } });

    await page.goto(`/${PROJECT}/calls/${queue.callIds[0]}`);
    const form = page.getByRole('form', { name: 'Your answers' });
    await expect(form.getByRole('textbox', { name: 'Note' })).toHaveValue('A draft on a call');
    await form.getByRole('button', { name: 'Save' }).click();
    const readPayloads = async () =>
      (await api.post('/call/feedback', { call_id: queue.callIds[0] })).feedback.map((row) => row.payload);
    await expect.poll(readPayloads).toHaveLength(2);
    expect(await readPayloads()).toEqual(expect.arrayContaining([{ value: false }, { note: 'A draft on a call' }]));
  });
}
