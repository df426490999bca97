import { text } from 'node:stream/consumers';
import type { Page } from '@playwright/test';
import { ExactNumber } from '../src/domain/json/json.ts';
import type { Client, SeededQueue } from '../src/server/testing/client.ts';
import { expect, PROJECT, test } from './support/test.ts';

test('a call added from the app and by two requests at once becomes one item', async ({ page, heddle: { api } }) => {
  const queue = await api.seedQueue({ calls: 1 });
  await api.seedQueue({ calls: 1, name: 'Newer' });
  const [callId] = await api.logCalls([{ inputs: { question: 'Contested' }, output: 'Yes' }]);
  await page.goto(`/${PROJECT}/calls?queue=${queue.id}`);
  await page.getByRole('row', { name: 'Contested' }).getByRole('checkbox').check();
  await page.getByRole('button', { name: 'Add 1 to queue' }).click();

  // The app's request is held back until the other two set out with it.
  const rivals = [];
  await page.route(`**${queue.path}/items`, async (route) => {
    rivals.push(...[1, 2].map(() => api.post(`${queue.path}/items`, { call_ids: [callId] })));
    await route.continue();
  });
  await page.getByRole('button', { name: 'Add 1 call' }).click();
  const report = page.getByRole('dialog', { name: 'added to Review' }).getByRole('status');
  await expect(report).toBeVisible();

  const [added, duplicates] = (await report.innerText()).match(/\d+/g).map(Number);
  const outcomes = [{ added_count: added, duplicates }, ...(await Promise.all(rivals))];
  expect(outcomes.map((one) => [one.added_count, one.duplicates]).sort()).toEqual([
    [0, 1],
    [0, 1],
    [1, 0],
  ]);
  const { items } = await api.post(`${queue.path}/items/query`, { filter: { call_id: callId } });
  expect(items).toHaveLength(1);
});

test('calls picked on two pages go to a new queue with the chosen fields', async ({ page, heddle: { api } }) => {
  const ids = await api.logCalls(
    Array.from({ length: 102 }, (_, at) => ({
      inputs: { question: `Question ${at + 1}.`, locale: 'en' },
      output: `Answer ${at + 1}`,
      attributes: { label: 'good' },
    })),
  );
  await page.goto(`/${PROJECT}/calls`);
  await page.getByRole('gridcell', { name: 'Question 102.' }).press('Space');
  await page.getByRole('button', { name: 'Go to next page' }).click();
  await expect(page.getByRole('gridcell', { name: 'Question 1.' })).toBeVisible();
  await page.getByRole('checkbox', { name: 'Select all rows' }).click();
  await expect(page.getByText('3 selected')).toBeVisible();
  await page.keyboard.press('a');

  const preview = page.getByRole('region', { name: 'Preview' });
  await expect(preview.getByRole('group')).toHaveText([/Question 1\./, /Locale/, /Answer 1/]);
  await page.getByRole('checkbox', { name: 'inputs.locale' }).uncheck();
  await page.getByRole('button', { name: 'Move output up' }).click();
  await page.getByRole('button', { name: 'Preview the next call' }).click();
  await expect(preview.getByRole('group')).toHaveText([/Answer 2/, /Question 2\./]);
  await page.getByLabel('Name of the new queue').fill('Picked');
  await page.keyboard.press('Enter');
  await expect(page.getByText('3 added · 0 duplicates · 0 missing')).toBeVisible();
  await expect(page.getByRole('link', { name: 'Add questions' })).toBeFocused();

  const [queue] = await api.post('/annotation_queues/query');
  const { items } = await api.post(`/annotation_queues/${queue.id}/items/query`);
  expect(items.map((item) => item.call_id).sort()).toEqual([ids[0], ids[1], ids[101]].sort());
  expect(items[0].display_fields).toEqual(['output', 'inputs.question']);

  await page.keyboard.press('Escape');
  await page.getByLabel('Search calls').fill('Question 10');
  await expect(page.getByText('4 matching calls')).toBeVisible();
  await page.getByRole('button', { name: 'Export' }).click();
  const downloading = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'Matching calls as JSONL' }).click();
  expect((await text(await (await downloading).createReadStream())).trim().split('\n')).toHaveLength(4);
  await page.getByRole('button', { name: 'Add all 4 matching' }).click();
  await page.getByRole('button', { name: 'Add 4 calls' }).click();
  await expect(page.getByText('3 added · 1 duplicate · 0 missing')).toBeVisible();
});

test('a conversation is read by keyboard, and its text stays text', async ({ page, heddle: { api, url } }) => {
  const tool = { id: 'a', function: { name: 'get_order', arguments: '{"id": 203948571029384757}' } };
  const messages = [
    { role: 'system', content: `${'Be kind. '.repeat(50)}\n\n<rules>\nNo refunds\n</rules>` },
    { role: 'user', content: `مرحبا بالعالم\n\n<b>Hello</b> ![receipt](${url}/receipt.png)` },
    { role: 'assistant', content: null, tool_calls: [tool] },
    { role: 'tool', tool_call_id: 'a', content: '{"note": "\\u4f60"}' },
  ];
  await api.logCalls([{ inputs: { messages, total: new ExactNumber('249.00') }, output: 'It is **sent**.' }]);
  await page.goto(`/${PROJECT}/calls`);
  await page.getByRole('gridcell', { name: 'It is' }).press('Enter');

  const call = page.getByRole('dialog', { name: 'Call' });
  await expect(call.getByRole('button', { name: 'get_order(id: 203948571029384757)' })).toBeVisible();
  await expect(call.getByText('"你"')).toBeVisible();
  await expect(call.getByText('249.00')).toBeVisible();
  await expect(call.getByText('مرحبا')).toHaveCSS('direction', 'rtl');
  await expect(call.getByText('<b>Hello</b>')).toHaveCSS('direction', 'ltr');
  await expect(call.getByRole('button', { name: 'Load “receipt”' })).toBeVisible();
  await expect(call.locator('img')).toHaveCount(0);

  await expect(call.getByText('No refunds')).toBeHidden();
  for (const key of 'jjo') await page.keyboard.press(key);
  expect(await call.getByText('No refunds').innerText()).toBe('<rules>\nNo refunds\n</rules>');
  for (const key of 'jjo') await page.keyboard.press(key);
  await expect(call.getByText('"你"')).toBeHidden();
  await expect(call.getByRole('region', { name: 'Contents' })).toBeFocused();
  await page.keyboard.press('r');
  await expect(call.getByText('It is **sent**.')).toBeVisible();
});

/** Six calls in a queue. The first four have answers, and all have a judge's score that falls as the calls go on. */
async function scoredCalls(api: Client): Promise<SeededQueue> {
  const queue = await api.seedQueue({
    calls: Array.from({ length: 6 }, (_, at) => ({
      op_name: at < 5 ? 'chat' : 'embed',
      inputs: { question: `Question ${at + 1}`, tags: [at % 2 ? 'even' : 'odd'] },
      output: `Answer ${at + 1}`,
      exception: at === 1 ? 'Timeout' : null,
      parent_id: at === 0 ? 'elsewhere' : null,
    })),
    scorers: { Stars: { type: 'integer', minimum: 0, maximum: 5 }, Good: { type: 'boolean' } },
  });
  for (const [at, Stars] of [0, 2, 5, 4].entries())
    await api.complete(queue, queue.itemIds[at], { Stars, Good: Stars > 3 });
  const batch = queue.callIds.map((id, at) => ({
    project_id: PROJECT,
    weave_ref: `weave:///${PROJECT}/call/${id}`,
    feedback_type: 'wandb.runnable.judge',
    runnable_ref: `weave:///${PROJECT}/object/judge:abc`,
    payload: { output: { score: 12 - at * 1.5 } },
  }));
  await api.post('/feedback/batch/create', { batch });
  return queue;
}

/** Types each text into the open list, and takes its first choice once that is the one named. */
async function choose(page: Page, ...steps: (string | [typed: string, choice: string])[]): Promise<void> {
  for (const step of steps) {
    const [typed, choice = typed] = [step].flat();
    await expect(page.getByRole('combobox')).toBeFocused();
    await page.keyboard.type(typed);
    await expect(page.getByRole('option').first()).toHaveText(new RegExp(`^${choice}`));
    await page.keyboard.press('Enter');
  }
}

function expectListed(page: Page, ...numbers: number[]): Promise<void> {
  return expect(page.getByRole('gridcell', { name: /^Answer/ })).toHaveText(
    numbers.map((number) => `Answer ${number}`),
  );
}

test('filters are built, changed and removed by keyboard, and survive a reload', async ({ page, heddle: { api } }) => {
  await scoredCalls(api);
  await page.goto(`/${PROJECT}/calls`);
  await expectListed(page, 6, 5, 4, 3, 2, 1);

  await page.keyboard.press('f');
  await choose(page, 'Stars', ['!=', 'is not'], '5');
  await expectListed(page, 4, 2, 1);
  await expect(page.getByRole('columnheader', { name: 'Stars' })).toBeVisible();
  await page.keyboard.press('f');
  await choose(page, ['input.tags.0', 'inputs.tags.0'], 'is', 'even');
  await expectListed(page, 4, 2);
  await page.keyboard.press('f');
  await choose(page, 'Good', ['no', 'is No']);
  await expectListed(page, 2);

  await page.reload();
  await expectListed(page, 2);
  await page.getByRole('button', { name: 'Good is No' }).press('Delete');
  await expect(page.getByRole('button', { name: 'Filter', exact: true })).toBeFocused();
  await page.getByRole('button', { name: 'inputs.tags.0 is “even”' }).press('Enter');
  await choose(page, 'odd');
  await expectListed(page, 1);
  await page.getByRole('button', { name: 'Stars is not 5' }).press('Enter');
  for (const key of ['Backspace', 'Backspace', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
  await expect(page.getByRole('button', { name: 'Stars has no score' })).toBeFocused();
  await expectListed(page, 5);
});

test.describe(() => {
  test.use({ timezoneId: 'Asia/Tokyo' });

  test('op, status, roots and a range in local time narrow the calls', async ({ page, heddle: { api } }) => {
    await scoredCalls(api);
    await api.logCalls([{ output: 'Answer 7', started_at: '2026-01-01T01:00:00Z' }]);
    await page.goto(`/${PROJECT}/calls`);
    const filters = page.getByRole('group', { name: 'Filters' });
    for (const [menu, entry] of [
      ['Op', 'chat'],
      ['Status', 'OK'],
    ]) {
      await filters.getByRole('button', { name: menu }).click();
      await page.getByRole('menuitemcheckbox', { name: entry }).click();
      await page.keyboard.press('Escape');
    }
    await expectListed(page, 7, 5, 4, 3, 1);
    await page.keyboard.press('f');
    await choose(page, 'Roots');
    await expectListed(page, 7, 5, 4, 3);

    await filters.getByRole('button', { name: 'Time' }).click();
    await page.getByRole('menuitem', { name: 'Range' }).click();
    await page.getByLabel('From').fill('2026-01-01T09:30');
    await page.getByLabel('Before').fill('2026-01-01T09:00');
    await expect(page.getByText('This must be the later time.')).toBeVisible();
    await page.getByLabel('Before').fill('2026-01-01T11:00');
    await page.keyboard.press('Enter');
    await expectListed(page, 7);

    await page.clock.setFixedTime('2026-01-01T01:30:00Z');
    await filters.getByRole('button', { name: /Time .*09:30/ }).click();
    await page.getByRole('menuitem', { name: 'Last 24 hours' }).click();
    await expectListed(page, 7, 5, 4, 3);
    await page.getByLabel('Search calls').fill('nowhere');
    await page.getByRole('button', { name: 'Show all calls' }).click();
    await expectListed(page, 7, 6, 5, 4, 3, 2, 1);
  });
});

test('chosen columns sort on the server, and the copied code asks for the same', async ({ page, heddle: { api } }) => {
  const { callIds } = await scoredCalls(api);
  await page.goto(`/${PROJECT}/calls?op=chat`);
  await expectListed(page, 5, 4, 3, 2, 1);
  await page.keyboard.press('c');
  await choose(page, 'Good');
  await expect(page.getByRole('option', { name: 'Good', selected: true })).toBeVisible();
  await choose(page, 'judge.score');
  await page.keyboard.press('Escape');
  await page.getByRole('columnheader', { name: 'judge.score' }).press('Enter');
  await expectListed(page, 1, 2, 3, 4, 5);
  await page.reload();
  await expectListed(page, 1, 2, 3, 4, 5);
  await expect(page.getByRole('row', { name: 'Answer 2' })).toContainText('No10.5');

  await page.getByRole('button', { name: 'Copy as code' }).click();
  await expect(page.getByRole('group', { name: 'Python' })).toContainText('filter={"op_names": ["chat"]}');
  const [, body] = /-d '(.*)'/s.exec(await page.getByRole('group', { name: 'curl' }).innerText());
  const calls = await api.post('/calls/stream_query', JSON.parse(body));
  expect(calls.map((call) => call.id)).toEqual(callIds.slice(0, 5));
  await page.keyboard.press('Escape');

  await page.keyboard.press('c');
  await choose(page, 'judge.score');
  await page.keyboard.press('Escape');
  await expectListed(page, 5, 4, 3, 2, 1);
});

test('a seeded sample and then the rest of the matching calls go to a queue', async ({ page, heddle: { api } }) => {
  const queue = await api.seedQueue({ calls: 1 });
  await api.logCalls(Array.from({ length: 150 }, (_, n) => ({ inputs: { n }, output: 'Yes' })));
  const callsIn = async (id: string) =>
    (await api.post(`/annotation_queues/${id}/items/query`)).items.map((item) => item.call_id);
  await page.goto(`/${PROJECT}/calls`);
  await expect(page.getByText('151 calls')).toBeVisible();
  await page.keyboard.press('f');
  await choose(page, 'inputs.n', ['least', 'is at least'], '30');
  await expect(page.getByText('120 matching calls')).toBeVisible();
  await page.keyboard.press('f');
  await choose(page, 'Queue', 'Not in', 'Review');
  await expect(page.getByRole('button', { name: 'Not in queue Review' })).toBeVisible();

  await page.getByRole('button', { name: 'Add a random sample' }).click();
  await page.getByLabel('Size').fill('15');
  await page.getByLabel('Seed').fill('7');
  await page.getByRole('button', { name: 'Add 15 calls' }).click();
  await expect(page.getByText('15 added · 0 duplicates')).toBeVisible();
  const twin = await api.post('/annotation_queues', { name: 'Twin', scorer_refs: [] });
  const query = { $expr: { $gte: [{ $getField: 'inputs.n' }, { $literal: 30 }] } };
  await api.post(`/annotation_queues/${twin.id}/items`, { query, sample: { size: 15, seed: 7 } });
  expect(await callsIn(queue.id)).toEqual([...queue.callIds, ...(await callsIn(twin.id))]);

  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Add all 105 matching' }).click();
  await page.getByRole('combobox', { name: 'Queue' }).click();
  await page.getByRole('option', { name: 'Review' }).click();
  await page.getByRole('button', { name: 'Add 105 calls' }).click();
  await expect(page.getByText('105 added · 0 duplicates')).toBeVisible();
  await expect(page.getByText('No calls match')).toBeVisible();
});

test('a broken address keeps what can be read, and a call leads to its own page', async ({ page, heddle: { api } }) => {
  await page.goto(`/${PROJECT}/calls`);
  await expect(page.getByRole('link', { name: 'Connect your code' })).toHaveAttribute('href', `/${PROJECT}/connect`);

  const { callIds } = await scoredCalls(api);
  await page.goto(`/${PROJECT}/calls?status=error&where=["inputs.x","is&column=nowhere&sort=nowhere&page=99`);
  await expectListed(page, 2);
  await expect(page.getByRole('alert')).toContainText('1 filter that could not be read');
  await page.getByRole('alert').getByRole('button', { name: 'Close' }).click();
  await expect(page).toHaveURL(/status=error/);
  await expect(page.getByRole('alert')).toBeHidden();

  await page.getByRole('gridcell', { name: 'Answer 2' }).press('Enter');
  await expect(page.getByRole('link', { name: 'Trace and feedback' })).toBeVisible();
  await page.keyboard.press('t');
  await expect(page).toHaveURL(`/${PROJECT}/calls/${callIds[1]}`);
});
