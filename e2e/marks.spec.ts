import type { Page } from '@playwright/test';
import { buildMarksSchema } from '../src/domain/marks/marks-schema.ts';
import { annotateUrl, press, showsItem, storedWork } from './support/annotator.ts';
import { expect, PROJECT, test } from './support/test.ts';

const output = '😀 **Paris** is in Spain.\r\n\r\n- It has 9 million cats.\r\n- It is old.';
const words = (text: string, more = {}) => {
  const start = [...output.slice(0, output.indexOf(text))].length;
  return { path: 'output', start, end: start + [...text].length, text, ...more };
};
const listShaded = (page: Page) =>
  page.evaluate(() =>
    [...CSS.highlights].flatMap(([name, ranges]) => (/\d/.test(name) ? [...ranges].map(String) : [])).sort(),
  );

test('words and steps are marked by keyboard and mouse, and then ruled on', async ({ page, heddle }) => {
  const messages = [
    { role: 'user', content: 'Question 1' },
    { role: 'assistant', tool_calls: [{ id: 'a', type: 'function', function: { name: 'look_up', arguments: '{}' } }] },
    { role: 'tool', tool_call_id: 'a', content: '{"city": "Paris"}' },
  ];
  const queue = await heddle.api.seedQueue({
    calls: [
      { inputs: { messages }, output },
      { inputs: { question: 'Question 2' }, output },
    ],
    scorers: { claims: buildMarksSchema('output', ['Wrong', 'Vague']), step: buildMarksSchema(true, [], 1) },
  });
  await page.goto(annotateUrl(queue));
  await showsItem(page, 1);
  await press(page, 'v', '1', 'ArrowDown', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'Shift+ArrowRight', '2', 'a');
  await page.keyboard.type('Says 2 elsewhere');
  await press(page, 'Enter', 'Shift+ArrowRight', '1', 'ArrowDown', 'ArrowDown', '1', 'x');
  await expect.poll(() => listShaded(page)).toEqual(['9 million', '9 million cats', '😀 Paris is in Spain.']);
  await press(page, 'Enter', 'k', 'k', 'k', '1', 'j', '1');
  await expect(page.getByRole('button', { name: /^All of “.*look_up/ })).toBeVisible();
  await page.getByRole('region', { name: 'Call', exact: true }).getByText('"Paris"').dblclick();
  await expect(page.getByText('only their whole message or field can be marked')).toBeVisible();
  await press(page, 'Enter');

  await showsItem(page, 2);
  expect(await listShaded(page)).toEqual([]);
  await page.locator('strong', { hasText: 'Paris' }).dblclick();
  await page.getByRole('checkbox', { name: 'Vague' }).click();
  await press(page, 'r');
  await page.reload();
  await expect.poll(() => listShaded(page)).toEqual(['Paris']);
  await press(page, 'n', 'Enter');
  await expect(page.getByText('All saved')).toBeVisible();
  const claims = [
    words('😀 **Paris** is in Spain.', { label: 'Wrong' }),
    words('9 million', { label: 'Vague', note: 'Says 2 elsewhere' }),
    words('9 million cats', { label: 'Wrong' }),
  ];
  await expect
    .poll(() => storedWork(heddle.api, queue))
    .toEqual([
      { claims, step: [{ path: 'inputs.messages.1.tool_calls.0' }] },
      { claims: [words('Paris', { label: 'Vague' })], step: [] },
    ]);

  await page.goto(`/${PROJECT}/queues/${queue.id}/adjudicate?item=${queue.itemIds[0]}`);
  await expect.poll(() => listShaded(page)).toHaveLength(3);
  await press(page, 'e', '2', 'Enter');
  const readRuling = async () => (await heddle.api.get(`${queue.path}/items/${queue.itemIds[0]}`)).rulings[0]?.value;
  await expect.poll(readRuling).toEqual([words('😀 **Paris** is in Spain.', { label: 'Vague' })]);

  await page.goto(`/${PROJECT}/calls/${queue.callIds[1]}`);
  await expect(page.getByText('Vague: “Paris”')).toBeVisible();
});
