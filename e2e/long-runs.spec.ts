import type { Page } from '@playwright/test';
import { annotateUrl, press, showsItem, storedWork } from './support/annotator.ts';
import { expect, PROJECT, test } from './support/test.ts';

const callIn = (page: Page) => page.getByRole('region', { name: 'Call', exact: true });
const marked = (page: Page) => callIn(page).locator('[data-current-stop]');

/** The steps after the 80th are not drawn at first. */
function agentRun() {
  const results = {
    30: 'Error: no seats left',
    140: JSON.stringify(Array.from({ length: 150 }, (_, row) => ({ seat: { code: row === 149 ? 'Zanzibar' : row } }))),
    170: '{"error": "card declined"}',
  };
  const steps = Array.from({ length: 200 }, (_, at) => [
    { role: 'assistant', tool_calls: [{ id: `c${at}`, function: { name: `step_${at}`, arguments: '{}' } }] },
    { role: 'tool', tool_call_id: `c${at}`, content: results[at] ?? `Result ${at}\n`.repeat(20) },
  ]);
  const messages = [{ role: 'user', content: 'Book a **window seat** today.' }, ...steps.flat()];
  return { inputs: { messages }, output: 'It is booked.', attributes: { note: 'This is not a reply.\nIt is a note.' } };
}

async function jumpAround(page: Page) {
  for (const [key, text] of [
    [',', 'no seats left'],
    [',', 'step_170'],
    [',', 'step_30'],
    ['.', 'It is booked.'],
  ]) {
    await press(page, key);
    await expect(marked(page)).toContainText(text);
    await expect(marked(page)).toBeInViewport({ ratio: 0.9 });
  }
}

test('a long run is folded and outlined, and keys reach its errors, its end and any text', async ({ page, heddle }) => {
  const queue = await heddle.api.seedQueue({ calls: [agentRun(), { inputs: { question: 'Question 2' } }] });
  await page.goto(annotateUrl(queue));
  await expect(page.getByRole('img', { name: 'Outline: at step 1 of 202' })).toBeVisible();
  await expect(callIn(page).getByRole('button', { name: 'step_0(' })).toHaveAttribute('aria-expanded', 'false');
  await expect(page.getByRole('button', { name: 'Next error (2)' })).toBeVisible();

  const status = page.getByRole('search').getByRole('status');
  await page.keyboard.type('/zanzibar');
  await expect(status).toHaveText('1 of 1');
  await expect(callIn(page).getByText('Zanzibar')).toBeInViewport();
  await page.getByRole('search').getByRole('textbox').fill('a window SEAT today');
  await expect(callIn(page).getByText('window seat')).toBeInViewport();
  await page.getByRole('search').getByRole('textbox').fill('step_19');
  await press(page, 'Shift+Enter');
  await expect(status).toHaveText('11 of 11');
  await press(page, 'Enter', 'Escape');
  await expect(page.getByRole('search')).toHaveCount(0);
  expect(await storedWork(heddle.api, queue)).toEqual([null, null]);

  await page.reload();
  await expect(page.getByRole('img', { name: 'Outline' })).toBeVisible();
  await jumpAround(page);
  await press(page, 'y', 'Enter');
  await showsItem(page, 2);
  await expect(page.getByRole('img', { name: 'Outline' })).toHaveCount(0);
});

test('the same keys work when adjudicating, and on a call’s page in a narrow window', async ({ page, heddle }) => {
  const queue = await heddle.api.seedQueue({ calls: [agentRun()] });
  await heddle.api.complete(queue, queue.itemIds[0], { good: true });
  await page.goto(`/${PROJECT}/queues/${queue.id}/adjudicate?item=${queue.itemIds[0]}`);
  await expect(page.getByRole('img', { name: 'Outline' })).toBeVisible();
  await jumpAround(page);
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto(`/${PROJECT}/calls/${queue.callIds[0]}`);
  await expect(page.getByRole('img', { name: 'Outline' })).toBeVisible();
  await jumpAround(page);
  await page.keyboard.type('/zanzibar');
  await expect(callIn(page).getByText('Zanzibar')).toBeInViewport();
});

test('the message after a long text stays in view while that text is formatted', async ({ page, heddle }) => {
  const parts = Array.from(
    { length: 300 },
    (_, at) => `## Part ${at}\n\nSome text.\n\n| x | y |\n|---|---|\n| 1 | 2 |`,
  );
  const queue = await heddle.api.seedQueue({ calls: [{ inputs: { prompt: parts.join('\n\n') }, output: 'The end.' }] });
  await page.goto(annotateUrl(queue));
  await expect(callIn(page).getByRole('heading', { name: 'Part 0' })).toBeVisible();
  await press(page, 'j', 'j');
  await expect(callIn(page).getByRole('heading', { name: 'Part 299' })).toBeAttached();
  await expect(marked(page)).toContainText('The end.');
  await expect(marked(page)).toBeInViewport();
});
