// The main job on a public file, which the project does not hold. HEDDLE_CORPUS names its folder.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { press } from './support/annotator.ts';
import { expect, test } from './support/test.ts';

const corpus = process.env.HEDDLE_CORPUS;

test('thirty PandaLM items are labelled by keyboard, and the export equals the keys pressed', async ({ page }) => {
  test.skip(!corpus, 'It takes HEDDLE_CORPUS.');
  const file = join(corpus!, 'labels/pandalm-human.json');
  await page.goto('/');
  await page.getByRole('link', { name: 'Import a file' }).press('Enter');
  const choosing = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Choose files' }).press('Enter');
  await (await choosing).setFiles(file);
  await page.getByRole('button', { name: 'Import', exact: true }).press('Enter');
  await page.getByRole('link', { name: 'Make a queue from these calls' }).press('Enter');
  for (const name of ['Correct', 'Helpfulness']) {
    await page.getByRole('button', { name, exact: true }).press('Enter');
    await expect(page.getByRole('listitem', { name })).toBeVisible();
  }
  await page.getByRole('button', { name: 'Create and annotate' }).press('Enter');

  const records = JSON.parse(readFileSync(file, 'utf8'));
  const keys = Array.from({ length: 30 }, (_, at) => [at % 3 === 0 ? 'n' : 'y', String(((at * 7) % 5) + 1)]);
  const call = page.getByRole('region', { name: 'Call', exact: true });
  const positions: number[] = [];
  for (const pressed of keys) {
    await expect(call).toContainText(new RegExp(`Item (?!${positions.at(-1)} )\\d+ ·`));
    positions.push(Number(/Item (\d+) ·/.exec((await call.textContent())!)![1]));
    await press(page, ...pressed, 'Enter');
  }
  await expect(page.getByText('30 of 999 done · 30 by you')).toBeVisible();
  await expect(page.getByText('All saved')).toBeVisible();

  await press(page, 'q');
  await page.getByRole('button', { name: 'Export' }).press('Enter');
  const downloading = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'CSV' }).first().press('Enter');
  const rows = parse(readFileSync(await (await downloading).path()), { columns: true, bom: true });
  expect(rows.map((row) => [JSON.parse(row.inputs).instruction, row.correct, row.helpfulness])).toEqual(
    positions
      .map((position, at) => ({ position, pressed: keys[at] }))
      .sort((a, b) => a.position - b.position)
      .map(({ position, pressed }) => [records[position - 1].instruction, String(pressed[0] === 'y'), pressed[1]]),
  );
  expect(Math.max(...positions)).toBeGreaterThan(500);
});
