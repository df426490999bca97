import type { Page } from '@playwright/test';
import type { Client, SeededQueue } from '../src/server/testing/client.ts';
import { annotateUrl, press, showsItem, storedWork } from './support/annotator.ts';
import { expect, PROJECT, test } from './support/test.ts';

const queueUrl = (queue: SeededQueue) => `/${PROJECT}/queues/${queue.id}`;
const heading = (page: Page, name: string) => page.getByRole('heading', { name });

/** The positions of the items that are held, as a manager reads them. */
async function held(api: Client, queue: SeededQueue) {
  return (await api.get(`${queue.path}/activity`)).claims.map(({ position }) => position);
}

/** Who has completed an item, and whether it counts. */
async function completions(api: Client, queue: SeededQueue, at: number) {
  const { work } = await api.get(`${queue.path}/items/${queue.itemIds[at]}`);
  const completed = work.filter(({ annotation_state }) => annotation_state === 'completed');
  return Object.fromEntries(completed.map(({ annotator, counted }) => [annotator.name, counted]));
}

/** Brings the end of someone's claims to a second from now, as if the time had passed. */
async function runOutClaims(manager: Client, holder: Client, queue: SeededQueue) {
  await manager.put(queue.path, { claim_timeout_seconds: 1 });
  await holder.post(`${queue.path}/claims`, { count: 0 });
  await manager.put(queue.path, { claim_timeout_seconds: 1800 });
}

/** What a browser does when its user comes back to a window. Under test, no window ever loses the focus. */
function returnTo(page: Page) {
  return page.evaluate(() => window.dispatchEvent(new Event('focus')));
}

test.describe('saving', () => {
  test('items completed without a network are stored once each, and are not called saved until then', async ({
    heddle,
    signUp,
  }) => {
    const queue = await heddle.api.seedQueue({ calls: 10 });
    const { page, api } = await signUp('ann', 'manager');
    await page.goto(annotateUrl(queue));
    await showsItem(page, 1);
    await expect(page.getByText('Question 2', { exact: true })).toBeAttached();

    await page.context().setOffline(true);
    for (const [at, key] of ['y', 'n', 'y'].entries()) {
      await showsItem(page, at + 1);
      await press(page, key, 'Enter');
      expect(await page.getByText('All saved').count()).toBe(0);
    }
    await expect(page.getByText('3 waiting to be sent')).toBeVisible();
    await expect(heading(page, 'The next item could not be loaded')).toBeVisible();

    // The app itself has to load, so for the reload only the API is away.
    await page.route('**/*', (route) =>
      route.request().resourceType() === 'fetch' ? route.abort() : route.continue(),
    );
    await page.context().setOffline(false);
    await page.reload();
    await expect(page.getByRole('alert')).toContainText('The server cannot be reached.');
    expect(await page.getByText('All saved').count()).toBe(0);
    expect((await api.post('/feedback/query')).result).toEqual([]);

    // The first submission gets through, but its confirmation is lost.
    await page.route('**/submit', (route) => route.fetch().then(() => route.abort()), { times: 1 });
    await page.unroute('**/*');
    await showsItem(page, 4);
    await expect(page.getByText('All saved')).toBeVisible();
    expect((await api.post('/feedback/query')).result.map(({ payload }) => payload.value)).toEqual([true, false, true]);
    expect((await storedWork(api, queue)).slice(0, 4)).toEqual([{ good: true }, { good: false }, { good: true }, null]);
  });

  test('the last of several quick revisions stands, however late the others arrive', async ({ page, heddle }) => {
    const queue = await heddle.api.seedQueue({
      calls: 5,
      scorers: { score: { type: 'integer', minimum: 1, maximum: 5 } },
    });
    await page.goto(annotateUrl(queue));
    await showsItem(page, 1);
    await expect(page.getByText('Question 2', { exact: true })).toBeAttached();

    const late: (() => void)[] = [];
    const sent: object[] = [];
    await page.route(/\/(submit|claims)$/, async (route) => {
      const isSubmit = route.request().url().endsWith('submit');
      if (isSubmit) sent.push(route.request().postDataJSON());
      const response = await route.fetch();
      if (late.length < 2) await new Promise<void>((resolve) => late.push(resolve));
      await route.fulfill({ response });
    });
    await press(page, '1', 'Enter');
    for (const score of ['2', '3']) {
      await showsItem(page, 2);
      await press(page, 'ArrowLeft');
      await showsItem(page, 1);
      await press(page, score, 'Enter');
    }
    await expect.poll(() => late.length).toBe(2);
    await expect(page.getByText('Saving…')).toBeVisible();
    for (const arrive of late.toReversed()) arrive();
    await expect(page.getByText('All saved')).toBeVisible();
    await showsItem(page, 2);
    await press(page, 'ArrowLeft');
    await expect(page.getByRole('radio', { name: '3' })).toBeChecked();

    // Copies that the network had held up reach the server, the oldest last.
    expect(sent).toHaveLength(3);
    for (const body of sent.toReversed()) await heddle.api.post(`${queue.path}/items/${queue.itemIds[0]}/submit`, body);
    expect((await storedWork(heddle.api, queue))[0]).toEqual({ score: 3 });
    await expect(page.getByText('1 of 5 done · 1 by you')).toBeVisible();
  });
});

test.describe('sharing', () => {
  test('an item whose holder has vanished is waited for, served on expiry, and gets its answers', async ({
    heddle,
    signUp,
  }) => {
    const queue = await heddle.api.seedQueue({ calls: 1, annotators_per_item: 2 });
    const [boss, ann, ben] = await Promise.all([
      signUp('boss', 'manager'),
      signUp('ann', 'annotator'),
      signUp('ben', 'annotator'),
    ]);
    await boss.api.complete(queue, queue.itemIds[0], { good: true });
    await ann.page.goto(annotateUrl(queue));
    await showsItem(ann.page, 1);
    await ann.page.context().setOffline(true);

    await ben.page.goto(annotateUrl(queue));
    await expect(heading(ben.page, 'Someone else is holding the last item')).toBeVisible();
    const [{ expires_at }] = (await boss.api.get(`${queue.path}/activity`)).claims;
    const until = await ben.page.evaluate(
      (time) => new Date(time).toLocaleTimeString([], { timeStyle: 'short' }),
      expires_at,
    );
    await expect(ben.page.getByRole('main')).toContainText(until);
    await expect(ben.page.getByRole('main')).not.toContainText('done');

    await runOutClaims(boss.api, ann.api, queue);
    await showsItem(ben.page, 1);
    await press(ben.page, 'n', 'Enter');
    await expect(heading(ben.page, 'This queue is done')).toBeVisible();
    expect(await completions(boss.api, queue, 0)).toEqual({ boss: true, ben: true });

    // Whoever vanished comes back and answers after all.
    await ann.page.context().setOffline(false);
    await expect(ann.page.getByText('This item no longer needs your answer.')).toBeVisible();
    await press(ann.page, 'y', 'Enter');
    await expect(heading(ann.page, 'This queue is done')).toBeVisible();
    await expect(ann.page.getByRole('alert')).toHaveCount(0);
    expect(await completions(boss.api, queue, 0)).toEqual({ boss: true, ben: true, ann: false });
    await boss.page.goto(queueUrl(queue));
    await expect(boss.page.getByRole('gridcell', { name: '2/2 +1 extra' })).toBeVisible();
  });

  test("others' answers are in no page and no response of a blind queue, and are shown in an open one", async ({
    heddle,
    signUp,
  }) => {
    const queue = await heddle.api.seedQueue({
      calls: 1,
      annotators_per_item: 3,
      scorers: { why: { type: 'string' } },
    });
    await heddle.api.complete(queue, queue.itemIds[0], { why: 'secret answer' }, { note: 'secret note' });
    await heddle.api.post('/feedback/create', {
      weave_ref: `weave:///${PROJECT}/call/${queue.callIds[0]}`,
      feedback_type: 'wandb.runnable.tone',
      runnable_ref: `weave:///${PROJECT}/op/tone:1`,
      call_ref: `weave:///${PROJECT}/call/judging`,
      payload: { output: 'secret score' },
    });
    const [ann, boss] = await Promise.all([signUp('ann', 'annotator'), signUp('boss', 'manager')]);

    for (const { page } of [ann, boss]) {
      const bodies: string[] = [];
      await page.route(
        (url) => !url.pathname.startsWith('/assets/'),
        async (route) => {
          const response = await route.fetch();
          bodies.push(await response.text());
          await route.fulfill({ response });
        },
      );
      await page.goto(annotateUrl(queue));
      await showsItem(page, 1);
      await page.keyboard.type('mine');
      expect(await page.content()).not.toContain('secret');
      await press(page, 'Control+Enter');
      await expect(heading(page, 'is done')).toBeVisible();
      await page.reload();
      await expect(heading(page, 'is done')).toBeVisible();
      await press(page, 'ArrowLeft');
      await showsItem(page, 1);
      await page.goto(`${annotateUrl(queue)}?item=${queue.itemIds[0]}`);
      await expect(page.getByRole('textbox', { name: 'why' })).toHaveValue('mine');
      await page.unrouteAll({ behavior: 'wait' });
      expect(bodies.join()).toContain('mine');
      expect(bodies.join() + (await page.content())).not.toContain('secret');
    }

    await boss.api.put(queue.path, { blind: false });
    await ann.page.reload();
    await expect(ann.page.getByRole('region', { name: 'What others said' }).getByRole('definition')).toHaveText([
      /secret answer.*local/,
      /mine.*boss/,
      'secret score',
      /secret note.*local/,
    ]);
  });

  test('a requeued item comes back with the earlier answers, which no skip can drop', async ({ page, heddle }) => {
    const queue = await heddle.api.seedQueue({ calls: 1 });
    await heddle.api.complete(queue, queue.itemIds[0], { good: false });
    await page.goto(annotateUrl(queue));
    await expect(heading(page, 'This queue is done')).toBeVisible();
    await heddle.api.post(`${queue.path}/items/requeue`, { item_ids: queue.itemIds });
    await returnTo(page);
    await expect(page.getByText('You answered this item before')).toBeVisible();
    await expect(page.getByRole('radio', { name: 'No' })).toBeChecked();
    await press(page, 's', 'Enter');
    await expect(heading(page, 'This queue is done')).toBeVisible();
    expect(await completions(heddle.api, queue, 0)).toEqual({ local: true });
  });

  test('a reload returns to the half-answered item, though another would be served first', async ({
    heddle,
    signUp,
  }) => {
    const queue = await heddle.api.seedQueue({ calls: 9, annotators_per_item: 2 });
    const { page, api } = await signUp('ann', 'manager');
    const other = await heddle.addUser('ben', 'annotator');
    await page.goto(annotateUrl(queue));
    await showsItem(page, 1);
    await press(page, 'n');
    await other.api.complete(queue, queue.itemIds[8], { good: true });
    await page.reload();
    await showsItem(page, 1);
    await expect(page.getByRole('radio', { name: 'No' })).toBeChecked();
    await expect.poll(() => held(api, queue)).toContain(1);
  });
});

test.describe('one person in two places', () => {
  test("two tabs move on together, and closing one leaves the other's items held", async ({
    page: first,
    context,
    heddle,
  }) => {
    const queue = await heddle.api.seedQueue({ calls: 6 });
    const second = await context.newPage();
    for (const tab of [first, second]) {
      await tab.goto(annotateUrl(queue));
      await showsItem(tab, 1);
    }
    await press(first, 'y', 'Enter');
    await showsItem(second, 2);
    await context.route('**/submit', (route) => route.abort());
    await press(second, 'n', 'Enter');
    await showsItem(first, 3);
    await first.keyboard.type('ychalf');
    await expect(second.getByRole('textbox', { name: 'Note' })).toHaveValue('half');

    // Leaving within the app runs what closing does, and lets the test see that nothing is given back.
    const released: string[] = [];
    first.on('request', (request) => request.method() === 'DELETE' && released.push(request.url()));
    await expect(second.getByText('Question 4', { exact: true })).toBeAttached();
    await press(first, 'Escape', 'q');
    await expect(first.getByRole('grid')).toBeVisible();
    expect(released.join()).not.toMatch(new RegExp(queue.itemIds.slice(1, 4).join('|')));
    await first.goto(annotateUrl(queue));
    await showsItem(first, 3);
    await Promise.all([first.waitForEvent('close'), first.close({ runBeforeUnload: true })]);

    await context.unroute('**/submit');
    await press(second, 'Enter');
    await showsItem(second, 4);
    await expect(second.getByText('All saved')).toBeVisible();
    await expect.poll(() => held(heddle.api, queue)).toEqual([4, 5, 6]);
    expect(await storedWork(heddle.api, queue)).toEqual([
      { good: true },
      { good: false },
      { good: true, note: 'half' },
      null,
      null,
      null,
    ]);
    await press(second, 'q');
    await expect.poll(() => held(heddle.api, queue)).toEqual([]);
  });

  test('an item finished on another device says so, and a skip does not undo it', async ({ page, heddle }) => {
    const queue = await heddle.api.seedQueue({ calls: 3 });
    await page.goto(annotateUrl(queue));
    await showsItem(page, 1);
    await expect(page.getByText('Question 2', { exact: true })).toBeAttached();
    for (const id of queue.itemIds.slice(0, 2)) await heddle.api.complete(queue, id, { good: true });
    await returnTo(page);
    await expect(page.getByText('You have already finished this item somewhere else.')).toBeVisible();
    await press(page, 's');
    await showsItem(page, 3);
    await press(page, 'n', 'Enter');
    await expect(heading(page, 'This queue is done')).toBeVisible();
    expect(await storedWork(heddle.api, queue)).toEqual([{ good: true }, { good: true }, { good: false }]);
  });
});

test.describe('roles', () => {
  test('a manager sees the work move, keeps their place in the grid, and frees a claim', async ({ heddle, signUp }) => {
    const queue = await heddle.api.seedQueue({ calls: 5 });
    const [{ page, api }, ann] = await Promise.all([signUp('boss', 'manager'), heddle.addUser('ann', 'annotator')]);
    const list = await page.context().newPage();
    await list.goto(`/${PROJECT}/queues`);
    await expect(list.getByText('0 of 5 done')).toBeVisible();
    await page.goto(queueUrl(queue));
    const cell = page.getByRole('gridcell', { name: 'Answer 5' });
    await cell.press('Shift+Space');

    for (const id of queue.itemIds.slice(0, 3)) await ann.api.complete(queue, id, { good: true });
    await ann.api.post(`${queue.path}/claims`, { count: 2 });
    const progress = page.getByRole('region', { name: 'Progress' });
    await expect(progress).toContainText('3 done');
    await expect(progress).toContainText('left at the current pace');
    await expect(page.getByRole('gridcell', { name: 'Claimed' })).toHaveCount(2);
    await expect(list.getByText('3 of 5 done')).toBeVisible();
    await expect(cell).toBeFocused();

    await page.route('**/grid', (route) => route.abort());
    await expect(page.getByText('These rows are not up to date.')).toBeVisible();
    await expect(cell).toBeFocused();
    await expect(page.getByText('1 selected')).toBeVisible();
    await page.unroute('**/grid');

    await cell.press('Enter');
    await expect(page.getByRole('dialog')).toContainText('Held until');
    await page.getByRole('button', { name: 'Free what ann holds' }).click();
    await expect(page.getByText('Nobody has answered this item yet.')).toBeVisible();
    await press(page, 'Escape');
    await page.getByRole('button', { name: '1 item held by 1 person' }).click();
    const holder = page.getByRole('dialog', { name: 'Held items' }).getByRole('row', { name: /ann #4 .*\d:\d\d/ });
    await holder.getByRole('button', { name: 'Free' }).click();
    await expect(page.getByText('Nobody is holding an item.')).toBeVisible();
    expect(await held(api, queue)).toEqual([]);
  });

  test('an annotator gets the queues that are theirs, and nothing that the server would refuse', async ({
    heddle,
    signUp,
  }) => {
    const other = await heddle.api.seedQueue({ name: 'For ben' });
    const queue = await heddle.api.seedQueue({ calls: 1, blind: false, description: 'Be strict.' });
    const [boss, { page }] = await Promise.all([
      signUp('boss', 'manager'),
      signUp('ann', 'annotator'),
      heddle.addUser('ben', 'annotator'),
    ]);
    await boss.page.goto(`${queueUrl(other)}/settings`);
    await boss.page.getByRole('combobox', { name: 'Who may annotate' }).fill('ben');
    await boss.page.getByRole('option', { name: 'ben' }).click();
    await boss.page.getByLabel('Annotators per item').fill('2');
    await expect(boss.page.getByText('1 person cannot finish this queue')).toBeVisible();
    await boss.page.getByRole('button', { name: 'Save changes' }).click();
    await expect(boss.page.getByText('Settings saved.')).toBeVisible();

    const refused: string[] = [];
    page.on('response', (response) => response.status() >= 400 && refused.push(response.url()));
    await page.goto(`/${PROJECT}/queues`);
    await expect(page.getByRole('main').getByRole('link')).toHaveText(['Review', /^Annotate/]);
    await page.getByRole('link', { name: 'Review', exact: true }).click();
    await expect(page.getByRole('region', { name: 'Guidelines' })).toContainText('Be strict.');
    await expect(page.getByRole('main').locator('a, button')).toHaveText([/^Annotate/]);
    await page.goto(`${queueUrl(queue)}/settings`);
    await page.getByRole('link', { name: 'Annotate' }).click();
    await page.getByRole('link', { name: 'Back to your queues' }).click();
    await expect(page.getByRole('list', { name: 'Your queues' })).toContainText('0 of 1 done');
    await press(page, '1');
    await showsItem(page, 1);
    await press(page, 'y', 'Enter');
    await expect(heading(page, 'This queue is done')).toBeVisible();
    await expect(page.getByText('Download')).toHaveCount(0);
    await press(page, 'q');
    await expect(heading(page, 'Your queues')).toBeVisible();
    expect(refused).toEqual([]);

    await page.goto(queueUrl(other));
    await expect(heading(page, 'This queue is not open to you')).toBeVisible();
  });
});
