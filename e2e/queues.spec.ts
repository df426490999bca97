import { expect, PROJECT, test } from './support/test.ts';

test('a first queue is made with its questions and calls, once, though adding the calls fails', async ({
  page,
  heddle,
}) => {
  await heddle.api.logCalls(3);
  await page.goto(`/${PROJECT}/queues`);
  await page.getByRole('link', { name: 'Make a queue' }).click();
  await page.getByLabel('Annotators per item').fill('0');
  await page.getByRole('button', { name: 'Create queue' }).click();
  await expect(page.getByText('Add at least one question.')).toBeVisible();
  await expect(page.getByLabel('Annotators per item')).toHaveAccessibleDescription(/from 1 to 100/);
  await page.getByLabel('Annotators per item').fill('2');

  await page.getByRole('button', { name: 'Which is better?', exact: true }).click();
  await expect(page.getByRole('listitem', { name: 'Which is better?' })).toBeVisible();
  await page.getByRole('button', { name: 'New scorer' }).click();
  await page.getByRole('dialog').getByLabel('Name').fill('正确');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Move 正确 up' }).click();
  await page.getByRole('listitem', { name: 'Which is better?' }).getByLabel('Optional').check();

  await page.getByRole('checkbox', { name: 'output', exact: true }).uncheck();
  await page.getByRole('button', { name: 'Corrected output', exact: true }).click();
  await page.getByRole('alert').filter({ hasText: 'not among the fields' }).getByRole('button').click();
  await expect(page.getByRole('checkbox', { name: 'output', exact: true })).toBeChecked();
  await expect(page.getByText('not among the fields')).toBeHidden();
  await page.getByRole('button', { name: 'Remove Corrected output' }).click();

  await page.route('**/annotation_queues/*/items', (route) => route.abort(), { times: 1 });
  await page.getByRole('button', { name: 'Create queue' }).click();
  await expect(page.getByText('The queue was made, but its calls were not added.')).toBeVisible();
  await page.getByRole('textbox', { name: 'Name' }).fill('Refunds');
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(page.getByRole('gridcell', { name: 'Question 3' })).toBeVisible();

  const queues = await heddle.api.post('/annotation_queues/query');
  expect(queues).toMatchObject([{ name: 'Refunds', annotators_per_item: 2 }]);
  expect((await heddle.api.get(`/annotation_queues/${queues[0].id}/scorers`)).scorers).toMatchObject([
    { object_id: '正确', required: true },
    { object_id: 'which_is_better', required: false },
  ]);
});

test('a queue made before the fields have loaded still gets the suggested ones', async ({ page, heddle }) => {
  await heddle.api.logCalls([{ op_name: 'chat', inputs: { question: 'Why?' }, output: 'Because.' }]);
  await page.route('**/calls/paths', async (route) => {
    await made;
    await route.continue();
  });
  const made = page.waitForResponse('**/annotation_queues');
  await page.goto(`/${PROJECT}/queues/new?op=chat&name=Quick`);
  await page.getByRole('button', { name: 'Correct', exact: true }).press('Enter');
  await expect(page.getByRole('listitem', { name: 'Correct' })).toBeVisible();
  await page.getByRole('button', { name: 'Create and annotate' }).press('Enter');
  await expect(page.getByText('0 of 1 done')).toBeVisible();
  const { id } = await (await made).json();
  const { items } = await heddle.api.post(`/annotation_queues/${id}/items/query`);
  expect(items).toMatchObject([{ display_fields: ['inputs.question', 'output'] }]);
});

test('a queue keeps its scorers while its copy takes a newer one, and deleting can be undone', async ({
  page,
  heddle,
}) => {
  const queue = await heddle.api.seedQueue();
  await heddle.api.complete(queue, queue.itemIds[0], { good: true });
  const newer = await heddle.api.createScorer('good', { enum: ['Yes', 'Partly', 'No'] });
  await page.goto(`/${PROJECT}/queues`);
  await page.getByRole('button', { name: 'Actions for' }).click();
  await page.getByRole('menuitem', { name: 'Copy' }).click();
  await expect(page.getByText('Newer version exists')).toBeVisible();
  await page.getByRole('button', { name: 'Use newest' }).click();
  await page.getByRole('button', { name: 'Save changes' }).click();
  await expect(page.getByText('Settings saved.')).toBeVisible();
  expect(await heddle.api.post('/annotation_queues/query')).toMatchObject([
    { name: 'Review (copy)', scorer_refs: [newer] },
    { name: 'Review', scorer_refs: [queue.refs.good] },
  ]);

  await page.getByRole('link', { name: 'Queues' }).click();
  const names = page.getByRole('link', { name: /^Review/ });
  await page.getByRole('button', { name: 'Name' }).click();
  await expect(names).toHaveText(['Review', 'Review (copy)']);
  await page.getByRole('searchbox').fill('COPY');
  await expect(names).toHaveText(['Review (copy)']);
  await page.reload();
  await page.getByRole('button', { name: 'Actions for' }).click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await expect(page.getByText('No queue matches')).toBeVisible();
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(names).toHaveText(['Review (copy)']);
});

test('overlap and tie-breaks are offered with their cost once an item has several annotators', async ({
  page,
  heddle,
}) => {
  const queue = await heddle.api.seedQueue({ calls: 10 });
  await page.goto(`/${PROJECT}/queues/${queue.id}/settings`);
  await expect(page.getByLabel('Annotators per item')).toBeVisible();
  await expect(page.getByRole('radio')).toHaveCount(0);
  await page.getByLabel('Annotators per item').fill('2');
  await page.getByRole('radio', { name: /20% of the items 120 answers for every 100 items/ }).press('Space');
  await page.getByRole('checkbox', { name: 'Ask one more person' }).press('Space');
  await expect(page.getByText(/The queue will need 1[1-3] more answers/)).toBeVisible();
  await page.getByRole('button', { name: 'Save changes' }).press('Enter');
  await expect(page.getByText('2 annotators on 20% of the items · one more on a tie')).toBeVisible();
});
