import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { annotateUrl, press, showsItem, storedWork } from './support/annotator.ts';
import { expect, PROJECT, test } from './support/test.ts';

/** Each run has a request, the tool that the agent called, its result, the reply, and what a reader would note. */
const RUNS = [
  [
    'Refund order 1',
    'refund',
    'Error: too old',
    'Your refund is on its way.',
    'Claims a refund although the tool failed',
  ],
  ['Where is order 2?', 'track', 'In Lyon', 'It is in Lyon.', ''],
  ['Cancel order 3', 'refund', 'Refunded', 'I have refunded it.', 'Called refund instead of cancel'],
  ['Move order 4', 'move', 'Error: shipped', 'It goes to the new address.', 'Claims a move although the tool failed'],
  ['Gift-wrap order 5', 'wrap', 'Wrapped order 6', 'Done.', 'Passed the wrong order to the tool'],
  ['Track order 6', 'cancel', 'Cancelled', 'It is cancelled.', 'Cancelled it unasked'],
];

function toCall([request, name, result, reply]: string[]) {
  const messages = [
    { role: 'user', content: request },
    { role: 'assistant', tool_calls: [{ id: '1', type: 'function', function: { name, arguments: '{}' } }] },
    { role: 'tool', tool_call_id: '1', content: result },
  ];
  return { op_name: 'agent', inputs: { messages }, output: { role: 'assistant', content: reply } };
}

async function enterName(page: Page, name: string) {
  await expect(page.getByRole('textbox', { name: 'Name' })).toBeFocused();
  await page.keyboard.type(name);
  await press(page, 'Enter');
}

test('from notes on agent runs to counted kinds of failure, by keyboard', async ({ page, heddle }) => {
  const showsRun = (at: number) =>
    expect(page.getByRole('region', { name: 'Call', exact: true }).getByText(RUNS[at][0])).toBeVisible();
  const showsKinds = (...kinds: string[]) =>
    expect(page.getByRole('region', { name: 'Kinds of failure' }).locator('[aria-pressed]')).toHaveText(kinds);
  await heddle.api.logCalls(RUNS.map(toCall));
  await page.goto(`/${PROJECT}/queues/new?op=agent`);
  await page.getByRole('button', { name: 'Error analysis' }).press('Enter');
  await expect(page.getByRole('listitem', { name: 'What went wrong?' })).toBeVisible();
  await expect(page.getByText('inputs.messages').first()).toBeVisible();
  await page.getByText('Order of the items: random').press('Enter');
  await page.getByRole('radio', { name: 'In random order' }).press('ArrowDown');
  await page.getByRole('button', { name: 'Create and annotate' }).press('Enter');

  for (const [at, run] of RUNS.entries()) {
    await showsRun(at);
    await press(page, run[4] ? '2' : '1');
    await page.keyboard.type(run[4]);
    await press(page, 'Control+Enter');
  }
  await expect(page.getByRole('heading', { name: 'This queue is done' })).toBeVisible();
  await expect(page.getByText('All saved')).toBeVisible();
  await press(page, 'q');

  await page.getByRole('tab', { name: 'Notes' }).press('Enter');
  await showsRun(0);
  await press(page, 's');
  await page.keyboard.type('FAILED claims');
  await press(page, 'Enter', 't', 'n');
  await enterName(page, 'False claim');
  await press(page, 'Escape', 'f', 'n');
  await showsRun(2);

  // What is grouped while the server is out of reach outlasts a reload.
  await page.route('**/notes/grouping', (route) => route.abort());
  await press(page, 'n');
  await enterName(page, 'Wrong tool');
  await showsRun(4);
  await press(page, 'n');
  await enterName(page, 'Wrong argument');
  await expect(page.getByText('Your changes wait in this browser')).toBeVisible();
  page.on('dialog', (dialog) => void dialog.accept());
  await page.reload();
  await showsKinds('1False claim2', '2Wrong tool1', '3Wrong argument1');
  await page.unroute('**/notes/grouping');

  await press(page, 'End', '1');
  await showsKinds('1False claim3', '2Wrong tool1', '3Wrong argument1');
  await press(page, 'z', 'e', '3');
  await enterName(page, 'wrong tool');
  await press(page, 'e', '2');
  await enterName(page, 'Wrong action');
  await showsKinds('1False claim2', '2Wrong action2');

  await press(page, 'm');
  await expect(page.getByRole('checkbox', { name: 'Ask it only if “Verdict” is Fail' })).toBeChecked();
  await press(page, 'Enter');
  await expect(page.getByRole('dialog').getByText(/^1 finished item comes back: 1 to /)).toBeVisible();
  await press(page, 'Enter');
  await expect(page.getByText('The queue now asks “Kind of failure”')).toBeVisible();
  await expect(page.getByText('All saved')).toBeVisible();

  await press(page, 'a');
  await expect(page.getByRole('checkbox', { name: 'Wrong action' })).toBeVisible();
  await showsRun(5);
  await press(page, '2', 'Enter');
  await expect(page.getByRole('heading', { name: 'This queue is done' })).toBeVisible();
  await expect(page.getByText('All saved')).toBeVisible();
  await press(page, 'q');

  await page.getByRole('tab', { name: 'Results' }).press('Enter');
  const counts = page.getByRole('group', { name: 'Kind of failure' });
  await expect(counts).toContainText(/False claim.*2.*Wrong action.*3/);

  await page.getByRole('button', { name: 'Export' }).press('Enter');
  const downloading = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: /Final.*JSONL/ }).press('Enter');
  const lines = readFileSync(await (await downloading).path(), 'utf8')
    .trim()
    .split('\n');
  expect(
    lines.map((line) => JSON.parse(line)).map((row) => [row.answers.kind_of_failure, row.sources.kind_of_failure]),
  ).toEqual([
    [['False claim'], 'ruling'],
    [undefined, 'not_asked'],
    [['Wrong action'], 'ruling'],
    [['False claim'], 'ruling'],
    [['Wrong action'], 'ruling'],
    [['Wrong action'], 'majority'],
  ]);
});

test('tags are coined and picked by keyboard while the server is out of reach', async ({ page, heddle }) => {
  const queue = await heddle.api.seedQueue({ calls: 5, scorers: { tags: { type: 'array', 'x-tags': true } } });
  await heddle.api.complete(queue, queue.itemIds[0], { tags: ['Résumé lost'] });
  await page.goto(annotateUrl(queue));
  await expect(page.getByText('In use: Résumé lost')).toBeVisible();
  await page.route(/\/(submit|tags\?.*)$/, (route) => route.abort());

  await showsItem(page, 2);
  await page.keyboard.type('RESU\nslip,too slow\n');
  await press(page, 'Backspace', 'Enter');
  await showsItem(page, 3);
  await page.keyboard.type('SL\nhalf typed');
  await press(page, 'Control+Enter');
  await showsItem(page, 4);
  await page.keyboard.type('sl');
  await press(page, 'ArrowDown', 'Enter', 'Enter');
  await showsItem(page, 5);
  await press(page, 'Escape', 'n', 'Enter');

  await page.unrouteAll();
  await expect
    .poll(async () => (await storedWork(heddle.api, queue)).map((work) => work?.tags))
    .toEqual([['Résumé lost'], ['Résumé lost', 'slip'], ['slip', 'half typed'], ['sl'], []]);
});
