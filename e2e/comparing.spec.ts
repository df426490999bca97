import { annotateUrl, press, storedWork } from './support/annotator.ts';
import { expect, PROJECT, test } from './support/test.ts';

const TEXTS = { A: 'Take the train.', B: 'Go by bus.', C: 'Walk along the river.' };
const calls = Array.from({ length: 5 }, (_, at) => ({
  inputs: { question: `Question ${at + 1}` },
  output: { response_oak: TEXTS.A, response_elm: TEXTS.B, response_ash: TEXTS.C },
}));
const scorers = {
  rank: { type: 'array', 'x-ranks': true, items: { enum: [...'ABCD'] } },
  best: { type: 'string', enum: [...'ABC'] },
  sure: { type: 'boolean' },
};

test('shuffled candidates are ranked by digits, and stored in the call’s own order', async ({ page, heddle }) => {
  const conditions = { sure: { scorer: 'best', in: ['B'] } };
  const queue = await heddle.api.seedQueue({ calls, scorers, conditions, shuffle_candidates: true });
  const call = page.getByRole('region', { name: 'Call', exact: true });
  const ranking = page.getByRole('group', { name: 'rank', exact: true });
  const readOrder = async () => {
    const texts = await call.getByRole('group', { name: /^Candidate [ABC]$/ }).allInnerTexts();
    return texts.map((text) => Object.keys(TEXTS).find((letter) => text.includes(TEXTS[letter])));
  };

  await page.goto(annotateUrl(queue));
  const orders = [];
  for (const { inputs } of calls) {
    await expect(call).toContainText(inputs.question);
    await expect(ranking.getByRole('checkbox')).toHaveCount(3);
    const order = await readOrder();
    orders.push(order);
    const digit = (letter) => String(order.indexOf(letter) + 1);
    await press(page, digit('B'), digit('C'), digit('B'), 'y', 'Enter');
  }
  await expect
    .poll(() => storedWork(heddle.api, queue))
    .toEqual(calls.map(() => ({ rank: [...'BCA'], best: 'B', sure: true })));
  const rows = await heddle.api.get(`${queue.path}/export`, { format: 'jsonl' });
  expect(rows.map((row) => row.shown_order)).toEqual(orders);

  // A later visit has the same order, and shows the answer in its letters.
  await page.goto(`${annotateUrl(queue)}?item=${queue.itemIds[0]}`);
  await expect(ranking).toContainText([...'BCA'].map((letter) => 'ABC'[orders[0].indexOf(letter)]).join(' > '));
  for (const view of ['Raw', 'Formatted']) {
    await expect(call.getByRole('button', { name: view })).toBeVisible();
    expect(await readOrder()).toEqual(orders[0]);
    expect(await call.ariaSnapshot()).not.toMatch(/oak|elm|ash/);
    await press(page, 'r');
  }

  await page.goto(`/${PROJECT}/queues/${queue.id}/adjudicate?item=${queue.itemIds[0]}`);
  await expect(call.getByRole('group', { name: 'A: Response oak' })).toContainText(TEXTS.A);
  await expect(ranking).toContainText('B > C > A');
  await page.goto(`/${PROJECT}/queues/${queue.id}/results`);
  await expect(page.getByText('too few answers to tell whether people favour the first place')).toHaveCount(2);
});
