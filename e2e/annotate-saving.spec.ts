import { annotateUrl, press, showsItem, storedWork } from './support/annotator.ts';
import { expect, PROJECT, test } from './support/test.ts';

test('unsent work and a half-filled form survive a reload, and are sent from any page', async ({ page, heddle }) => {
  const queue = await heddle.api.seedQueue({ calls: 4 });
  await page.route('**/submit', (route) => route.abort());
  await page.goto(annotateUrl(queue));
  await showsItem(page, 1);
  await press(page, 'y', 'Enter');
  await showsItem(page, 2);
  await press(page, 'n', 'Enter');
  await showsItem(page, 3);
  await page.keyboard.type('nchalf');
  await expect(page.getByText('2 waiting to be sent')).toBeVisible();

  await page.reload();
  await showsItem(page, 3);
  await expect(page.getByRole('radio', { name: 'No' })).toBeChecked();
  await expect(page.getByRole('textbox', { name: 'Note' })).toHaveValue('half');
  await expect(page.getByText('2 waiting to be sent')).toBeVisible();

  await page.goto(`/${PROJECT}/scorers`);
  const stateOf = async (at: number) => (await heddle.api.get(`${queue.path}/items/${queue.itemIds[at]}`)).state;
  await expect.poll(() => Promise.all([0, 1, 2, 3].map(stateOf))).toEqual(['claimed', 'claimed', 'open', 'open']);
  await page.unroute('**/submit');
  await expect.poll(() => storedWork(heddle.api, queue)).toEqual([{ good: true }, { good: false }, null, null]);
});

test('a refused submission holds up no other, and can be mended', async ({ page, heddle }) => {
  const queue = await heddle.api.seedQueue({ calls: 2 });
  await page.goto(annotateUrl(queue));
  await showsItem(page, 1);
  await press(page, 'y', 'c');
  await page.getByRole('textbox', { name: 'Note' }).fill(`${'long note '.repeat(100)}\n`.repeat(1100));
  await press(page, 'Control+Enter');
  await showsItem(page, 2);
  await press(page, 'n', 'Enter');
  await expect(page.getByRole('alert')).toContainText('The note is larger than the limit');
  await expect(page.getByRole('heading', { name: 'Not everything is saved yet' })).toBeVisible();
  await expect.poll(() => storedWork(heddle.api, queue)).toEqual([null, { good: false }]);

  await press(page, 'm');
  await showsItem(page, 1);
  await page.getByRole('textbox', { name: 'Note' }).fill('Shorter');
  await page.getByRole('button', { name: 'Complete' }).click();
  await expect(page.getByRole('heading', { name: 'This queue is done' })).toBeVisible();
  expect(await storedWork(heddle.api, queue)).toEqual([{ good: true, note: 'Shorter' }, { good: false }]);
});

test('earlier items can be revised: from this visit, from an earlier one, and by link', async ({ page, heddle }) => {
  const queue = await heddle.api.seedQueue({ calls: 4 });
  await heddle.api.complete(queue, queue.itemIds[0]!, { good: true }, { note: 'Kept' });
  await page.goto(annotateUrl(queue));
  await showsItem(page, 2);
  await press(page, 'y', 'Enter');
  await showsItem(page, 3);
  await expect(page.getByText('All saved')).toBeVisible();
  await press(page, 'ArrowLeft', 'ArrowLeft');
  await showsItem(page, 1);
  await expect(page.getByRole('radio', { name: 'Yes' })).toBeChecked();
  await press(page, 'n', 'Enter');
  await showsItem(page, 2);
  await press(page, 'ArrowRight');
  await showsItem(page, 3);
  await expect(page.getByText('2 of 4 done · 2 by you')).toBeVisible();
  await expect(page.getByText('All saved')).toBeVisible();

  await page.goto(`${annotateUrl(queue)}?item=${queue.itemIds[1]}`);
  await showsItem(page, 2);
  await press(page, 'n', 'Enter');
  await showsItem(page, 3);
  await expect(page.getByText('All saved')).toBeVisible();
  expect(await storedWork(heddle.api, queue)).toEqual([{ good: false, note: 'Kept' }, { good: false }, null, null]);
});

test('the end of a queue says what is true: failed, skips left, done, empty', async ({ page, heddle }) => {
  const queue = await heddle.api.seedQueue({ calls: 2 });
  await page.route('**/claims', (route) => route.abort());
  await page.goto(annotateUrl(queue));
  await expect(page.getByRole('alert')).toContainText('The next item could not be loaded');
  await page.unroute('**/claims');
  await showsItem(page, 1);
  await press(page, 's');
  await showsItem(page, 2);
  await press(page, 'y', 'Enter');
  await expect(page.getByRole('heading', { name: 'Only your skips are left' })).toBeVisible();
  await press(page, 'u');
  await showsItem(page, 1);
  await press(page, 'n', 'Enter');
  await expect(page.getByRole('heading', { name: 'This queue is done' })).toBeVisible();
  const download = page.waitForEvent('download');
  await press(page, 'd');
  expect((await download).suggestedFilename()).toMatch(/\.csv$/);

  const { id } = await heddle.api.post('/annotation_queues', { name: 'Empty', scorer_refs: Object.values(queue.refs) });
  await page.goto(annotateUrl({ ...queue, id }));
  await expect(page.getByRole('heading', { name: 'This queue has no items yet' })).toBeVisible();
});

test('after a reload without the API, the page comes back by itself', async ({ page, heddle }) => {
  const queue = await heddle.api.seedQueue();
  await page.goto(annotateUrl(queue));
  await showsItem(page, 1);
  await press(page, 'n');
  for (const down of ['**/session', '**/annotation_queues/**']) {
    await page.route(down, (route) => route.abort());
    await page.reload();
    await expect(page.getByRole('heading', { name: 'Waiting for the server' })).toBeVisible();
    await page.unroute(down);
    await expect(page.getByRole('radio', { name: 'No' })).toBeChecked();
  }
});

test('a reload returns to its item, though another is still claimed', async ({ page, heddle }) => {
  const queue = await heddle.api.seedQueue({ calls: 2 });
  await page.goto(annotateUrl(queue));
  await showsItem(page, 1);
  await page.goto(`/${PROJECT}/scorers`);
  // As is left by a claim that was on its way when the page closed.
  await heddle.api.post(`${queue.path}/claims`, { exclude: [queue.itemIds[0]] });
  await heddle.api.delete(`${queue.path}/claims`, { item_id: queue.itemIds[0] });
  await page.goto(annotateUrl(queue));
  await showsItem(page, 1);
});
