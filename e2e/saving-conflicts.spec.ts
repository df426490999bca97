import { annotateUrl, press, showsItem, storedWork } from './support/annotator.ts';
import { expect, PROJECT, test } from './support/test.ts';

for (const [key, kept] of [
  [']', { good: true, note: 'From the desktop' }],
  ['[', { good: false }],
] as const) {
  test(`a laptop that reconnects replaces nothing that it has not seen, and ${key} chooses`, async ({
    page,
    heddle,
  }) => {
    const queue = await heddle.api.seedQueue({ calls: 5 });
    await page.goto(annotateUrl(queue));
    await showsItem(page, 1);
    await expect(page.getByText('Question 2', { exact: true })).toBeAttached();
    await page.context().setOffline(true);
    await press(page, 's', 'n', 'Enter');
    await expect(page.getByText('2 waiting to be sent')).toBeVisible();
    const desktop = { good: true, note: 'From the desktop' };
    for (const id of queue.itemIds.slice(0, 2))
      await heddle.api.complete(queue, id, { good: true }, { note: desktop.note });

    await page.context().setOffline(false);
    await expect(page.getByRole('alert')).toContainText('Item 2 of “Review” was also answered somewhere else.');
    await expect(page.getByRole('group', { name: 'In this browser' }).getByRole('definition')).toHaveText(['No']);
    await expect(page.getByRole('group', { name: 'Saved at' }).getByRole('definition')).toHaveText([
      'Yes',
      desktop.note,
    ]);
    await expect(page.getByText('1 not saved')).toBeVisible();
    expect((await storedWork(heddle.api, queue)).slice(0, 2)).toEqual([desktop, desktop]);

    // The choice outlives a reload, and takes no key from the form.
    await page.reload();
    await showsItem(page, 3);
    await press(page, '1', 'Enter');
    await showsItem(page, 4);
    await press(page, key);
    await expect(page.getByText('All saved')).toBeVisible();
    expect(await storedWork(heddle.api, queue)).toEqual([desktop, kept, { good: true }, null, null]);
    await expect(page.getByText('3 of 5 done · 3 by you')).toBeVisible();
  });
}

test('a draft that is older than the work of another device does not replace it', async ({ page, heddle }) => {
  const queue = await heddle.api.seedQueue();
  await page.goto(annotateUrl(queue));
  await showsItem(page, 1);
  await press(page, 'n');
  await heddle.api.complete(queue, queue.itemIds[0], { good: true });
  await page.goto(`${annotateUrl(queue)}?item=${queue.itemIds[0]}`);
  await expect(page.getByRole('radio', { name: 'No' })).toBeChecked();
  await press(page, 'Enter');
  await expect(page.getByRole('alert')).toContainText('also answered somewhere else');
  expect((await storedWork(heddle.api, queue))[0]).toEqual({ good: true });
});

test("rulings wait for no save, survive a reload, and do not replace another manager's", async ({ heddle, signUp }) => {
  const queue = await heddle.api.seedQueue({ annotators_per_item: 2 });
  const [{ page, api }, other] = await Promise.all([signUp('Boss', 'manager'), heddle.addUser('Cy', 'manager')]);
  for (const id of queue.itemIds) {
    await api.complete(queue, id, { good: true });
    await other.api.complete(queue, id, { good: false });
  }
  await page.route('**/rulings', (route) => route.abort());
  await page.goto(`/${PROJECT}/queues/${queue.id}/adjudicate`);
  for (const number of [1, 2]) {
    await showsItem(page, number);
    await press(page, 'y', 'Enter');
  }
  await showsItem(page, 3);
  // A ruling stays a draft until the outbox has stored it.
  await page.waitForFunction(() => !Object.keys(localStorage).some((key) => key.startsWith('heddle-ruling:')));
  await page.reload();
  await expect(page.getByText('2 of 3 ruled')).toBeVisible();
  await expect(page.getByText('2 waiting to be sent')).toBeVisible();
  await press(page, 'ArrowLeft');
  await showsItem(page, 2);
  await expect(page.getByRole('radio', { name: 'Yes' })).toBeChecked();

  await other.api.put(`${queue.path}/items/${queue.itemIds[1]}/rulings`, { values: { [queue.refs.good]: false } });
  await page.unroute('**/rulings');
  await expect(page.getByRole('group', { name: 'Saved by Cy' }).getByRole('definition')).toHaveText(['No']);
  await press(page, ']');
  await expect(page.getByText('All saved')).toBeVisible();
  await expect(page.getByRole('radio', { name: 'No' })).toBeChecked();
  const finals = await api.get(`${queue.path}/export`, { rows: 'final' });
  expect(finals.map((row) => row.answers)).toEqual([{ good: true }, { good: false }, {}]);
});

test('an open page takes up changed questions, and explains the answer that did not count', async ({
  page,
  heddle,
}) => {
  const queue = await heddle.api.seedQueue({ calls: 2 });
  await page.goto(annotateUrl(queue));
  await showsItem(page, 1);
  await expect(page.getByText('Question 2', { exact: true })).toBeAttached();
  const good = await heddle.api.createScorer('good', { type: 'boolean' }, { name: 'Is it good?' });
  // The page polls the queue, and must not learn of the change before this answer.
  const submitted = page.waitForRequest('**/submit');
  await page.route(
    (url) => url.pathname === queue.path,
    (route) => submitted.then(() => route.continue()),
  );
  await heddle.api.put(queue.path, { scorer_refs: [good] });
  await press(page, 'y', 'Enter');
  await expect(page.getByText('A manager has changed this queue’s questions.')).toBeVisible();
  await expect(page.getByText('Item 1 of “Review” was saved as an extra, which does not count.')).toBeVisible();
  await expect(page.getByRole('radiogroup', { name: 'Is it good?' })).toBeVisible();
  await press(page, 'n', 'Enter');
  await showsItem(page, 1);
  await expect(page.getByRole('radio', { name: 'Yes' })).toBeChecked();
  await press(page, 'Enter');
  await expect(page.getByRole('heading', { name: 'This queue is done' })).toBeVisible();
  await expect(page.getByText('saved as an extra')).toBeHidden();
  expect(await storedWork(heddle.api, { ...queue, refs: { good } })).toEqual([{ good: true }, { good: false }]);
});
