import { readFileSync } from 'node:fs';
import { press } from './support/annotator.ts';
import { expect, test } from './support/test.ts';

const rows = [1, 2, 3, 4, 5].map((n) => ({ prompt: `What is ${n} squared?`, response: `${n * n}`, locale: 'en' }));

test('from a file to exported labels, by keyboard', async ({ page }) => {
  const call = page.getByRole('region', { name: 'Call', exact: true });
  // The queue is in random order, so each row is noted when it is first shown.
  const served: typeof rows = [];
  const showsRow = async (at) => {
    const prompts = served[at] ? [served[at]] : rows.filter((row) => !served.includes(row));
    const shown = call.getByText(new RegExp(prompts.map(({ prompt }) => prompt.slice(0, -1)).join('|')));
    await expect(shown).toBeVisible();
    const text = await shown.innerText();
    served[at] = rows.find(({ prompt }) => text.includes(prompt))!;
  };

  await page.goto('/');
  await page.getByRole('link', { name: 'Import a file' }).press('Enter');
  const choosing = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Choose files' }).press('Enter');
  const buffer = Buffer.from(rows.map((row) => JSON.stringify(row)).join('\n'));
  await (await choosing).setFiles({ name: 'squares.jsonl', mimeType: 'application/jsonl', buffer });
  await page.getByRole('button', { name: 'Import', exact: true }).press('Enter');
  await page.getByRole('link', { name: 'Make a queue from these calls' }).press('Enter');

  for (const name of ['Correct', 'Helpfulness', 'Grounded']) {
    await page.getByRole('button', { name, exact: true }).press('Enter');
    await expect(page.getByRole('listitem', { name })).toBeVisible();
  }
  await page.getByRole('checkbox', { name: 'attributes.locale' }).press('Space');
  await page.getByRole('button', { name: 'Create and annotate' }).press('Enter');

  await showsRow(0);
  await expect(call.getByRole('group', { name: 'Attributes › Locale' })).toBeVisible();
  await press(page, 'y', '5', '1', 'Enter');
  await showsRow(1);
  await press(page, 'n', '2', '3', 'c');
  await page.keyboard.type('Looks off, says "4"');
  await press(page, 'Control+Enter');
  await showsRow(2);
  await press(page, 's');
  await showsRow(3);
  await press(page, 'y', '4', '2', 'Enter');
  await showsRow(4);
  await press(page, 'ArrowLeft');
  await showsRow(3);
  await press(page, 'n', 'Enter');
  await showsRow(4);
  await press(page, 'y', '1', '1', 'Enter');
  await expect(page.getByRole('heading', { name: 'Only your skips are left' })).toBeVisible();
  await expect(page.getByText('All saved')).toBeVisible();

  const downloading = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download JSONL' }).press('Tab');
  await press(page, 'Shift+Tab', 'Enter');
  const lines = readFileSync(await (await downloading).path(), 'utf8')
    .trim()
    .split('\n');
  const exported = lines.map((line) => JSON.parse(line));
  const findTurn = ({ inputs }) => served.findIndex(({ prompt }) => prompt === inputs.prompt);
  exported.sort((a, b) => findTurn(a) - findTurn(b));
  expect(
    exported.map(({ inputs, annotation_state, answers, note }) => [inputs.prompt, annotation_state, answers, note]),
  ).toEqual([
    [served[0].prompt, 'completed', { correct: true, helpfulness: 5, grounded: 'Fully' }, null],
    [served[1].prompt, 'completed', { correct: false, helpfulness: 2, grounded: 'Not at all' }, 'Looks off, says "4"'],
    [served[2].prompt, 'skipped', {}, null],
    [served[3].prompt, 'completed', { correct: false, helpfulness: 4, grounded: 'Partly' }, null],
    [served[4].prompt, 'completed', { correct: true, helpfulness: 1, grounded: 'Fully' }, null],
  ]);
});

test('the pages have the accent colour of the system’s scheme', async ({ page }) => {
  await page.goto('/acme/support/scorers');
  const button = page.getByRole('button', { name: 'New scorer' });
  await expect(button).toHaveCSS('background-color', 'rgb(15, 107, 92)');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(button).toHaveCSS('background-color', 'rgb(94, 200, 178)');
});

test('the sample project is one key from labelling', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('button', { name: 'Load a sample project' }).press('Enter');
  await expect(page.getByRole('region', { name: 'Call', exact: true })).toBeVisible();
  await expect(page.getByText(/synthetic/i).first()).toBeVisible();
  await press(page, 'y', '4', '5', 'Enter');
  await expect(page.getByText('1 by you')).toBeVisible();
});
