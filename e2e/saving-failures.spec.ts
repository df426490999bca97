import { text } from 'node:stream/consumers';
import type { Page } from '@playwright/test';
import { annotateUrl, press, showsItem, storedWork } from './support/annotator.ts';
import { barriersOn, PHONE } from './support/barriers.ts';
import { expect, PROJECT, test } from './support/test.ts';

async function open(page: Page, queue) {
  await page.goto(annotateUrl(queue));
  await showsItem(page, 1);
  await expect(page.getByText('Question 2', { exact: true })).toBeAttached();
}

test('refused work shows on every page, can be read without the server, and is sent when access is back', async ({
  heddle,
  signUp,
}) => {
  const queue = await heddle.api.seedQueue({ calls: 9 });
  const [{ page, id }, boss] = await Promise.all([signUp('ann', 'annotator'), heddle.addUser('boss', 'manager')]);
  await open(page, queue);
  await page.route('**/submit', (route) => route.abort());
  await page.keyboard.type('ncToo curt');
  await press(page, 'Control+Enter', 'y', 'Enter');
  await page.goto('/account');
  await expect(page.getByText('2 waiting to be sent')).toBeVisible();
  await boss.api.put(queue.path, { annotator_ids: [(await boss.api.get('/session')).user.id] });
  await page.unroute('**/submit');
  const refusal = page.getByText('Item 1 of “Review” and 1 more were not saved.');
  for (const url of [annotateUrl(queue), `/${PROJECT}/queues`]) {
    await page.goto(url);
    await expect(refusal).toBeVisible();
  }

  await page.route('**/*', (route) => (route.request().resourceType() === 'fetch' ? route.abort() : route.continue()));
  await page.setViewportSize(PHONE);
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Waiting for the server' })).toBeVisible();
  await press(page, 'b');
  const dialog = page.getByRole('dialog', { name: 'Unsaved work' });
  await expect(dialog.getByRole('definition')).toHaveText(['No', 'Too curt', 'Yes']);
  expect(await barriersOn(page)).toEqual([]);
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    dialog.getByRole('button', { name: 'Download' }).click(),
  ]);
  expect(JSON.parse(await text(await file.createReadStream())).work).toMatchObject([
    { request: { item_id: queue.itemIds[0], answers: { [queue.refs.good]: false }, note: 'Too curt' } },
    { request: { item_id: queue.itemIds[1] } },
  ]);

  const refusedAgain = page.waitForResponse(`**/${queue.itemIds[1]}/submit`);
  await page.unroute('**/*');
  await refusedAgain;
  await boss.api.put(queue.path, { annotator_ids: [id] });
  await expect(refusal).toBeHidden({ timeout: 30_000 });
  await expect
    .poll(async () => (await storedWork(boss.api, queue)).slice(0, 2))
    .toEqual([{ good: false, note: 'Too curt' }, { good: true }]);
});

test("a proxy's answer is no refusal, and a lock that is denied stops nothing", async ({ page, heddle }) => {
  const queue = await heddle.api.seedQueue();
  await page.addInitScript(() => (navigator.locks.request = () => Promise.reject(new DOMException('', 'AbortError'))));
  await open(page, queue);
  await page.route('**/submit', (route) => route.fulfill({ status: 404, body: 'no upstream' }));
  await press(page, 'y', 'Enter');
  await expect(page.getByText('1 waiting to be sent')).toBeVisible();
  await page.unroute('**/submit');
  await expect(page.getByText('All saved')).toBeVisible();
  expect(await storedWork(heddle.api, queue)).toEqual([{ good: true }, null, null]);
});

test('a stored row that cannot be read is shown, and holds up no other', async ({ page, heddle }) => {
  const queue = await heddle.api.seedQueue();
  await open(page, queue);
  await page.route('**/submit', (route) => route.abort());
  await page.evaluate(async () => {
    const [{ name }] = await indexedDB.databases();
    const database = await new Promise<IDBDatabase>((resolve) => {
      indexedDB.open(name!).onsuccess = ({ target }) => resolve((target as IDBOpenDBRequest).result);
    });
    const transaction = database.transaction('entries', 'readwrite');
    transaction.objectStore('entries').add({ id: 'cut', json: '{"note": "Half of a no' });
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  });
  await press(page, 'y', 'Enter');
  await expect(page.getByText('1 waiting to be sent')).toBeVisible();
  await page.reload();
  await page.unroute('**/submit');
  await expect.poll(() => storedWork(heddle.api, queue)).toEqual([{ good: true }, null, null]);
  await expect(page.getByText('1 not saved')).toBeVisible();
  await press(page, 'b');
  await expect(page.getByRole('dialog')).toContainText('Half of a no');
  await page.getByRole('button', { name: 'Discard' }).click();
  await page.getByRole('button', { name: 'Discard it' }).click();
  await expect(page.getByText('All saved')).toBeVisible();
});

test('storage that cannot be read is never called saved, and work is still sent', async ({ page, heddle }) => {
  const queue = await heddle.api.seedQueue();
  await page.addInitScript(() => {
    indexedDB.open = () => {
      throw new DOMException('', 'UnknownError');
    };
  });
  await open(page, queue);
  await press(page, 'y', 'Enter');
  await expect.poll(() => storedWork(heddle.api, queue)).toEqual([{ good: true }, null, null]);
  await expect(page.getByText('Storage unreadable')).toBeVisible();
  await expect(page.getByText('All saved')).toBeHidden();
});

test('work from before a reload is counted as soon as it has arrived', async ({ page, heddle }) => {
  const queue = await heddle.api.seedQueue({ calls: 9 });
  await open(page, queue);
  await page.route('**/submit', (route) => route.abort());
  for (const number of [1, 2, 3]) {
    await showsItem(page, number);
    await press(page, 'y', 'Enter');
  }
  await expect(page.getByText('3 waiting to be sent')).toBeVisible();
  await page.reload();
  await expect(page.getByText('Question 5', { exact: true })).toBeAttached();
  await page.unroute('**/submit');
  await expect(page.getByText('3 of 9 done · 3 by you')).toBeVisible();
});

for (const arrives of ['before', 'after']) {
  test(`a page that closes gives back a claim that reaches the server ${arrives} it has closed`, async ({
    page,
    heddle,
  }) => {
    const queue = await heddle.api.seedQueue({ calls: 9 });
    const held = async () => (await heddle.api.get(`${queue.path}/activity`)).claims.length;
    await open(page, queue);
    // The page never hears of its next claim. Routing it would also stop the request that a closing page sends.
    await page.evaluate(() => {
      const { fetch } = window;
      window.fetch = (url, init) =>
        `${url}`.endsWith('/claims')
          ? new Promise(() => Object.assign(window, { unanswered: init!.body }))
          : fetch(url, init);
    });
    await press(page, 'y', 'Enter');
    await expect(page.getByText('All saved')).toBeVisible();
    const request = JSON.parse(await (await page.waitForFunction(() => window['unanswered'])).jsonValue());
    const arrive = () => heddle.api.send('POST', `${queue.path}/claims`, request);
    if (arrives === 'before') await arrive();
    expect(await held()).toBe(arrives === 'before' ? 3 : 2);
    await page.close({ runBeforeUnload: true });
    await expect.poll(held).toBe(0);
    if (arrives === 'after') await arrive();
    expect(await held()).toBe(0);
  });
}

test('a ruling that the outbox has not stored yet is a draft again after a reload', async ({ page, heddle }) => {
  const queue = await heddle.api.seedQueue();
  for (const id of queue.itemIds) await heddle.api.complete(queue, id, { good: true });
  await page.route('**/rulings', (route) => route.abort());
  const url = `/${PROJECT}/queues/${queue.id}/adjudicate?item=${queue.itemIds[0]}`;
  await page.goto(url);
  await showsItem(page, 1);
  await page.evaluate(() => {
    IDBObjectStore.prototype.add = () => {
      throw new Error('The storage is full.');
    };
  });
  await press(page, 'n', 'Enter');
  await expect(page.getByText('keep this tab open')).toBeVisible();
  await page.goto(url);
  await expect(page.getByText('Not saved yet')).toBeVisible();
  await expect(page.getByRole('radio', { name: 'No' })).toBeChecked();
});

test('work that is still on its way to the storage survives leaving the page', async ({ page, heddle }) => {
  const queue = await heddle.api.seedQueue();
  await open(page, queue);
  await page.route('**/submit', (route) => route.abort());
  // A transaction that never ends keeps the outbox's own writes waiting.
  await page.evaluate(async () => {
    const [{ name }] = await indexedDB.databases();
    const database = await new Promise<IDBDatabase>((resolve) => {
      indexedDB.open(name!).onsuccess = ({ target }) => resolve((target as IDBOpenDBRequest).result);
    });
    const store = database.transaction('entries', 'readwrite').objectStore('entries');
    const keepBusy = () => void (store.count().onsuccess = keepBusy);
    keepBusy();
  });
  await press(page, 'y', 'Enter');
  await page.goto(`/${PROJECT}/queues`);
  await expect(page.getByText('1 waiting to be sent')).toBeVisible();
  await page.unroute('**/submit');
  await expect.poll(() => storedWork(heddle.api, queue)).toEqual([{ good: true }, null, null]);
  const keys = () => page.evaluate(() => Object.keys(localStorage).filter((key) => /draft|hand-over/.test(key)));
  await expect.poll(keys).toEqual([]);
});
