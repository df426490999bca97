import { annotateUrl, press, showsItem, storedWork } from './support/annotator.ts';
import { expect, PROJECT, test } from './support/test.ts';

test('a manager renames and splits options, and an open page asks only what changed', async ({
  page,
  heddle,
  newBrowser,
}) => {
  const scorers = { Clear: { type: 'boolean' }, Problem: { type: 'string', enum: ['Tnoe', 'Facts', 'None'] } };
  const queue = await heddle.api.seedQueue({ calls: 4, scorers, description: 'Read the reply.' });
  for (const [at, Problem] of ['Tnoe', 'Facts', 'Facts'].entries())
    await heddle.api.complete(queue, queue.itemIds[at], { Clear: false, Problem }, { note: `Note ${at}` });
  await page.goto(annotateUrl(queue));
  await showsItem(page, 4);
  await press(page, 'y', '1', 'c');
  await page.keyboard.type('Half');

  const manager = await newBrowser();
  await manager.goto(`/${PROJECT}/queues/${queue.id}/settings`);
  await manager.getByRole('textbox', { name: 'Guidelines' }).fill('Read the whole reply.');
  await manager.getByRole('button', { name: 'Edit Problem' }).click();
  await manager.getByRole('dialog').getByLabel('Options').fill('Tone\nDates\nNone\nPrices');
  await manager.getByRole('button', { name: 'Save new version' }).click();
  await expect(manager.getByRole('combobox', { name: '“Tnoe” becomes' })).toHaveText('Tone');
  await expect(manager.getByRole('combobox', { name: '“Facts” becomes' })).toHaveText('Ask again');
  const effects = manager.getByRole('status').filter({ hasText: '4 answers carry over.' });
  await expect(effects).toContainText('2 items come back');
  await expect(effects).toBeInViewport();
  await manager.getByLabel('Ask finished items too').uncheck();
  await expect(effects).toContainText('No item comes back');
  await manager.getByLabel('Ask finished items too').check();
  await manager.getByRole('button', { name: 'Save changes' }).click();
  await expect(manager.getByText('2 follow-ups are waiting.')).toBeVisible();
  await manager.getByText('History of the questions and guidelines').click();
  await expect(manager.getByText('“Tnoe” is now “Tone”')).toBeVisible();

  await expect(page.getByText('“Tnoe” is now “Tone”')).toBeVisible({ timeout: 15_000 });
  await expect(page.getByText('The guidelines have changed.')).toBeVisible();
  await expect(page.getByRole('radio', { name: 'Tone' })).toBeChecked();
  await page.keyboard.type(' a sentence');
  await press(page, 'Escape', 'Enter');
  await showsItem(page, 2);
  await expect(page.getByText('2 follow-ups left')).toBeVisible();
  await expect(page.getByText('The guidelines have changed.')).toBeHidden();
  await expect(page.getByRole('region', { name: 'Your earlier answers' })).toContainText('ClearNo');
  await expect(page.getByText('Before the change, you answered: Facts')).toBeVisible();
  await press(page, '2', 'Enter');
  await showsItem(page, 3);
  await press(page, 's');
  await expect(page.getByText('Only your skips are left')).toBeVisible();
  await press(page, 'u');
  await showsItem(page, 3);
  await press(page, 'a', 'y', '4', 'Enter');
  await expect(page.getByText('This queue is done')).toBeVisible();

  const [Clear, Problem] = (await heddle.api.get(queue.path)).queue.scorer_refs;
  expect(await storedWork(heddle.api, { ...queue, refs: { Clear, Problem } })).toEqual([
    { Clear: false, Problem: 'Tone', note: 'Note 0' },
    { Clear: false, Problem: 'Dates', note: 'Note 1' },
    { Clear: true, Problem: 'Prices', note: 'Note 2' },
    { Clear: true, Problem: 'Tone', note: 'Half a sentence' },
  ]);
});
