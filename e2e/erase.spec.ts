import { press } from './support/annotator.ts';
import { expect, PROJECT, test } from './support/test.ts';

test('a manager deletes one call and erases the rest by keyboard, and is told what goes', async ({ page, heddle }) => {
  const queue = await heddle.api.seedQueue();
  for (const item of queue.itemIds) await heddle.api.complete(queue, item, { good: true }, { note: 'Fine' });
  await page.goto(`/${PROJECT}/calls`);
  await page.getByRole('gridcell', { name: 'Question 3' }).press('Space');
  await press(page, 'd');
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('radio', { name: 'Delete, and keep' })).toBeFocused();
  await press(page, 'Tab', 'Tab', 'Enter');
  await expect(page.getByText('Deleted 1 call')).toBeVisible();
  await expect(page.getByText('1–2 of 2')).toBeVisible();
  expect(await heddle.api.get(`${queue.path}/export`)).toHaveLength(3);

  await page.getByRole('gridcell', { name: 'Question 2' }).press('Space');
  await page.getByRole('button', { name: 'Select all 2 matching' }).press('Enter');
  await press(page, 'd');
  await expect(dialog.getByRole('radio', { name: 'Delete, and keep' })).toBeFocused();
  await press(page, 'ArrowDown');
  const counts = '2 calls, 2 queue items, 2 answers, 2 notes and 2 logged submissions.';
  await expect(dialog).toContainText(`This removes ${counts}`);
  await press(page, 'Tab', 'Tab', 'Enter');
  await expect(dialog).toContainText(`Removed ${counts}`);
  await expect(dialog.getByRole('button', { name: 'Close' })).toBeFocused();
  await press(page, 'Enter');
  await expect(dialog).toBeHidden();
  expect(await heddle.api.get(`${queue.path}/export`)).toMatchObject([{ call_id: queue.callIds[2] }]);
});

test('with no log-in, a project is deleted by typing its name', async ({ page, heddle }) => {
  await heddle.api.seedQueue();
  await page.goto(`/${PROJECT}/queues`);
  await page.getByRole('button', { name: 'Project:' }).press('Enter');
  await page.getByRole('menuitem', { name: 'Delete this project' }).press('Enter');
  const name = page.getByLabel('The project’s name');
  await expect(name).toBeFocused();
  await name.fill('acme/suppor');
  await expect(page.getByRole('button', { name: 'Delete project' })).toBeDisabled();
  await press(page, 't', 'Enter');
  await expect(page.getByText(`Deleted ${PROJECT}`)).toBeVisible();
  await expect(page).not.toHaveURL(new RegExp(PROJECT));
  expect(await heddle.api.post('/projects/query')).toEqual({ projects: [] });
});
