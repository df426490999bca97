import { text } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import type { Page } from '@playwright/test';
import type { Client, SeededQueue } from '../src/server/testing/client.ts';
import { datasetRows } from '../src/server/testing/dataset-rows.ts';
import { annotateUrl, press, showsItem } from './support/annotator.ts';
import { expect, PROJECT, test } from './support/test.ts';

const adjudicateUrl = (queue: SeededQueue) => `/${PROJECT}/queues/${queue.id}/adjudicate`;

const finals = async (api: Client, queue: SeededQueue) =>
  (await api.get(`${queue.path}/export`, { rows: 'final' })).map((row) => row.answers);

async function download(page: Page, click: () => Promise<void>) {
  const [file] = await Promise.all([page.waitForEvent('download'), click()]);
  return text(await file.createReadStream());
}

test('three annotators disagree, a manager rules by keyboard, and the export and the dataset carry it', async ({
  heddle,
  signUp,
}) => {
  test.slow();
  const queue = await heddle.api.seedQueue({
    calls: 3,
    annotators_per_item: 3,
    scorers: { good: { type: 'boolean' }, tone: { enum: ['Warm', 'Cold', 'Rude'] } },
  });
  // All agree on item 2. On item 3 no two agree on the tone.
  const work = {
    Ann: ['y1', 'y1', 'y1'],
    Bob: ['y1', 'y1', 'y2'],
    Cy: ['n1cWrong date', 'y1', 'y3'],
  };
  for (const [name, items] of Object.entries(work)) {
    const { page } = await signUp(name, 'annotator');
    await page.goto(annotateUrl(queue));
    for (const [at, keys] of items.entries()) {
      await showsItem(page, at + 1);
      await page.keyboard.type(keys);
      await press(page, 'Control+Enter');
    }
    await expect(page.getByText('All saved')).toBeVisible();
    await page.close();
  }

  const { page, api } = await signUp('Boss', 'manager');
  const untouched = () => Promise.all(['export', 'agreement'].map((route) => api.get(`${queue.path}/${route}`)));
  const before = await untouched();
  await page.goto(`/${PROJECT}/queues/${queue.id}/results`);
  await page.getByRole('link', { name: 'Adjudicate' }).click();
  await showsItem(page, 1);
  const theirs = page.getByRole('list', { name: 'Their answers' }).first().getByRole('listitem');
  await expect(theirs).toHaveText([/Ann.*Yes/, /Bob.*Yes/, /Cy.*No/]);
  await expect(page.getByRole('list', { name: 'Notes' })).toHaveText('CyWrong date');
  await press(page, 'Enter');
  await expect(page.getByText('This needs an answer.')).toBeVisible();
  await press(page, '1', '2', 'Enter');
  await showsItem(page, 3);
  await expect(theirs).toHaveText([/Warm/, /Cold/, /Rude/]);
  await press(page, 'x', 'Enter');
  await expect(page.getByText('Every difference has a ruling')).toBeVisible();
  await expect(page.getByText('All saved')).toBeVisible();
  expect(await untouched()).toEqual(before);

  await press(page, 'q');
  await page.getByRole('button', { name: 'Export' }).click();
  const csv = await download(page, () => page.getByRole('menuitem', { name: 'Final values as CSV' }).click());
  expect(parse(csv, { columns: true, bom: true })).toMatchObject([
    { good: 'false', 'good:source': 'ruling', tone: 'Warm', 'tone:source': 'majority' },
    { good: 'true', 'good:source': 'majority' },
    { tone: 'Cold', 'tone:source': 'ruling' },
  ]);

  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByRole('menuitem', { name: 'Save as dataset' }).click();
  await press(page, 'Enter');
  const code = await page.getByRole('group', { name: 'Python' }).locator('pre').innerText();
  expect(await datasetRows(api, JSON.parse(/weave\.ref\((.*)\)\.get/.exec(code)![1]!))).toMatchObject([
    { answers: { good: false }, sources: { good: 'ruling' } },
    { answers: { good: true, tone: 'Warm' } },
    { answers: { tone: 'Cold' }, sources: { tone: 'ruling' } },
  ]);
  await page.getByRole('link', { name: 'review_final' }).click();
  await expect(page.getByRole('table')).toContainText('Question 3');

  await page.goto(`/${PROJECT}/queues/${queue.id}?item=${queue.itemIds[0]}`);
  await expect(page.getByRole('group', { name: 'Ruling' })).toHaveText(/Boss.*goodNoUse as gold$/);
  await expect(page.getByRole('dialog', { name: 'Item 1' })).toBeVisible();
  await press(page, 'ArrowRight');
  await expect(page.getByRole('dialog', { name: 'Item 2' })).toContainText('Question 2');
  await page.getByRole('link', { name: 'Rule', exact: true }).click();
  await expect(page.getByText('No difference')).toHaveCount(2);
  await press(page, 'n', 'Enter');
  await expect(page.getByRole('dialog', { name: 'Item 2' }).getByRole('group', { name: 'Ruling' })).toHaveText(
    /goodNoUse as gold$/,
  );
  await page.goto(`/${PROJECT}/calls/${queue.callIds[0]}`);
  await expect(page.getByRole('list', { name: 'Ruling on good' })).toHaveText(/^NoBoss/);
});

test('a failed save is repeated, and a ruling can be revisited, changed and withdrawn', async ({ heddle, signUp }) => {
  const queue = await heddle.api.seedQueue({
    calls: 3,
    annotators_per_item: 2,
    scorers: { fixed: { type: 'string', 'x-corrects': 'output' }, why: { type: 'string' } },
  });
  const { page, api } = await signUp('Boss', 'manager');
  const { api: ann } = await heddle.addUser('Ann', 'annotator');
  for (const [at, id] of queue.itemIds.entries()) {
    await ann.complete(queue, id, { fixed: 'Short.', why: 'Wordy' });
    await api.complete(queue, id, { fixed: at === 2 ? 'Short.' : 'Kind.', why: 'Curt' });
  }
  const ahead = page.waitForResponse(new RegExp(`items/${queue.itemIds[1]}`));
  await page.goto(adjudicateUrl(queue));
  await showsItem(page, 1);
  await ahead;

  // The ruling arrives, but its confirmation does not.
  await page.route('**/rulings', (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await press(page, 'z', 'e', 'End', '!', 'Control+Enter');
  await showsItem(page, 2);
  await expect(page.getByText('All saved')).toBeVisible();
  const { feedback } = await api.post('/call/feedback', { call_id: queue.callIds[0] });
  expect(feedback.filter((row) => row.feedback_type === 'heddle.ruling')).toHaveLength(1);

  // What is left unsaved is there on coming back, and after a reload.
  await press(page, 'x', 's');
  await expect(page.getByText('1 item is still open')).toBeVisible();
  await press(page, 'u');
  await expect(page.getByRole('textbox', { name: 'fixed' })).toHaveValue('Kind.');

  await page.reload();
  await showsItem(page, 2);
  await expect(page.getByRole('textbox', { name: 'fixed' })).toHaveValue('Kind.');
  await expect(page.getByText('Not saved yet')).toBeVisible();
  await press(page, 'ArrowLeft');
  await expect(page.getByRole('textbox', { name: 'fixed' })).toHaveValue('Short.!');
  await press(page, 'x', 'Enter');
  await showsItem(page, 2);
  await expect.poll(() => finals(api, queue)).toEqual([{ fixed: 'Kind.' }, {}, { fixed: 'Short.' }]);
  await press(page, 'ArrowLeft', 'w');
  await expect(page.getByText('0 of 2 ruled')).toBeVisible();
  await expect.poll(async () => (await finals(api, queue))[0]).toEqual({});
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByText('1 of 2 ruled')).toBeVisible();
  await expect(page.getByText('All saved')).toBeVisible();

  await press(page, 'p', 'End', 'Enter');
  await expect(page.getByText('0 of 3 ruled')).toBeVisible();
  await showsItem(page, 1);
  await press(page, 'z', 'Enter');
  await showsItem(page, 2);
  await expect.poll(async () => (await finals(api, queue))[0]).toEqual({ fixed: 'Kind.', why: 'Wordy' });

  await press(page, 'q');
  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByRole('menuitem', { name: 'Chat fine-tuning' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('2 examples. 1 item is left out:People differ, and there is no ruling: 1');
  const lines = await download(page, () => dialog.getByRole('link', { name: 'Download' }).click());
  expect(
    lines
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).messages.at(-1).content),
  ).toEqual(['Kind.', 'Short.']);
});
