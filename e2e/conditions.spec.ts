import { annotateUrl, press, showsItem, storedWork } from './support/annotator.ts';
import { expect, PROJECT, test } from './support/test.ts';

test('a question is asked only after a No, and costs no keystroke otherwise', async ({ page, heddle }) => {
  const scorers = { Passed: { type: 'boolean' }, Problem: { enum: ['Tone', 'Facts'] }, Clear: { type: 'boolean' } };
  const queue = await heddle.api.seedQueue({ scorers });
  await page.goto(`/${PROJECT}/queues/${queue.id}/settings`);
  const row = page.getByRole('listitem', { name: 'Problem' });
  await row.getByText('Ask only if').press('Enter');
  await row.getByLabel('Depends on').click();
  await page.getByRole('option', { name: 'Passed' }).click();
  await row.getByRole('checkbox', { name: 'No', exact: true }).check();
  const preview = row.getByRole('region', { name: 'Preview' });
  await expect(preview.getByText('Problem')).toBeHidden();
  await preview.getByRole('group', { name: 'Passed' }).first().press('n');
  await expect(preview.getByText('Problem')).toBeVisible();
  await page.getByRole('button', { name: 'Move Problem up' }).click();
  await expect(row.getByRole('alert')).toContainText('“Passed”, which comes later');
  await page.getByRole('button', { name: 'Move Problem down' }).click();
  await page.getByRole('button', { name: 'Save changes' }).click();
  await expect(page.getByText('Settings saved.')).toBeVisible();

  await page.goto(annotateUrl(queue));
  await showsItem(page, 1);
  const problem = page.getByText('Problem', { exact: true });
  await expect(problem).toBeHidden();
  await press(page, 'y', 'y', 'Enter');
  await showsItem(page, 2);
  await press(page, 'n', '2', 'ArrowUp', 'ArrowUp', 'y');
  await expect(problem).toBeHidden();
  await page.reload();
  await showsItem(page, 2);
  await press(page, 'ArrowUp', 'n', 'ArrowDown', 'n', 'Enter');
  await showsItem(page, 3);
  await press(page, 'n', '1', 'ArrowUp', 'ArrowUp', 'y', 'y', 'Enter');
  await expect(page.getByText('This queue is done')).toBeVisible();
  expect(await storedWork(heddle.api, queue)).toEqual([
    { Passed: true, Clear: true },
    { Passed: false, Problem: 'Facts', Clear: false },
    { Passed: true, Clear: true },
  ]);

  await page.goto(`/${PROJECT}/queues/${queue.id}`);
  await expect(page.getByRole('gridcell', { name: 'Not asked' })).toHaveCount(2);
  await page.getByRole('tab', { name: 'Results' }).click();
  await expect(page.getByText('leave out the 2 completions where it was not asked')).toBeVisible();
});
