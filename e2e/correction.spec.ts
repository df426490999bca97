import { annotateUrl, press, showsItem, storedWork } from './support/annotator.ts';
import { expect, PROJECT, test } from './support/test.ts';

const scorers = { fixed: { type: 'string', 'x-corrects': 'output' } };

test('a required correction is accepted with one key, or edited', async ({ page, heddle }) => {
  const outputs = ['Fine', { role: 'assistant', content: 'Paris is in Spain' }, 'Rude', 'Odd', null];
  const calls = outputs.map((output, at) => ({ inputs: { question: `Question ${at + 1}` }, output }));
  const queue = await heddle.api.seedQueue({ calls, scorers });
  await page.goto(annotateUrl(queue));
  await showsItem(page, 1);
  await press(page, 'Enter');
  await expect(page.getByRole('alert')).toHaveText('Accept this text or edit it.');
  await press(page, 'y', 'Enter');

  await showsItem(page, 2);
  await press(page, 'e', 'Control+End', 'ArrowDown', 'Control+Backspace');
  await page.keyboard.type('France, yes');
  const difference = page.getByRole('group', { name: 'Difference' });
  await expect(difference.getByRole('deletion')).toHaveText('Spain');
  await expect(difference.getByRole('insertion')).toHaveText('France, yes');
  await page.reload();
  await expect(difference.getByRole('insertion')).toHaveText('France, yes');
  await press(page, 'y', 'Enter');

  await showsItem(page, 3);
  await press(page, 'e', 'Control+a', 'Backspace', 'Escape', 'Enter');
  await showsItem(page, 4);
  await press(page, 's');
  await showsItem(page, 5);
  await expect(page.getByRole('group', { name: 'fixed' })).toContainText('No text is shown at output');
  await page.keyboard.type('Something');
  await press(page, 'Control+Enter');
  await expect(page.getByText('All saved')).toBeVisible();
  expect(await storedWork(heddle.api, queue)).toEqual([
    { fixed: 'Fine' },
    { fixed: 'Paris is in France, yes' },
    { fixed: '' },
    { skipped: true },
    { fixed: 'Something' },
  ]);

  await page.goto(`/${PROJECT}/queues/${queue.id}?item=${queue.itemIds[1]}`);
  await expect(difference.getByRole('deletion')).toHaveText('Spain');
  await page.goto(`/${PROJECT}/queues/${queue.id}?item=${queue.itemIds[0]}`);
  await expect(page.getByRole('region', { name: 'Answers' })).toContainText('Accepted as it is');
});

test('an optional correction that is untouched, or whose edits are undone, is not answered', async ({
  page,
  heddle,
}) => {
  const queue = await heddle.api.seedQueue({ calls: 2, scorers, optional: ['fixed'] });
  await page.goto(annotateUrl(queue));
  await showsItem(page, 1);
  await press(page, 'e', 'Escape', 'Enter');
  await showsItem(page, 2);
  await press(page, 'e', 'x', 'Escape', 'Backspace');
  await expect(page.getByRole('textbox', { name: 'fixed' })).toHaveValue('Answer 2');
  await press(page, 'Enter');
  await expect(page.getByRole('heading', { name: 'This queue is done' })).toBeVisible();
  expect(await storedWork(heddle.api, queue)).toEqual([{}, {}]);
});

test('a correction is built with a live preview, and asked on a call’s page', async ({ page, heddle }) => {
  const [call_id] = await heddle.api.logCalls(1);
  await page.goto(`/${PROJECT}/scorers`);
  await page.getByRole('button', { name: 'New scorer' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Name').fill('Clearer');
  await dialog.getByLabel('Correction').check();
  await dialog.getByLabel('Starts from the field').fill('inputs.question');
  await dialog.getByRole('textbox', { name: 'Clearer' }).fill('Rewritten');
  await expect(dialog.getByRole('insertion')).toHaveText('Rewritten');
  await dialog.getByRole('button', { name: 'Save scorer' }).click();
  await expect(page.getByRole('listitem', { name: 'Clearer' })).toContainText('Correction of Question');

  await page.goto(`/${PROJECT}/calls/${call_id}`);
  await page.getByRole('button', { name: 'Annotate' }).click();
  await expect(page.getByRole('group', { name: 'Clearer' })).toBeFocused();
  await press(page, 'e', 'End', '?', 'Control+Enter');
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  const { feedback } = await heddle.api.post('/call/feedback', { call_id });
  expect(feedback).toMatchObject([{ payload: { value: 'Question 1?' } }]);
});
