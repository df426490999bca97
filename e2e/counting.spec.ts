import { expect, PROJECT, test } from './support/test.ts';

test('a manager finds completions that lack answers, and requeues them by keyboard', async ({ page, heddle }) => {
  const { api } = heddle;
  const queue = await api.seedQueue();
  await api.complete(queue, queue.itemIds[0], { good: true });
  await page.goto(`/${PROJECT}/queues/${queue.id}`);
  const outputs = page.getByRole('gridcell', { name: /^Answer \d+$/ });
  await expect(outputs).toHaveCount(3);
  await expect(page.getByText(/Incomplete|Changed|required answer/)).toHaveCount(0);

  await api.post(`${queue.path}/items/${queue.itemIds[1]}/progress`, { annotation_state: 'completed' });
  await api.post('/feedback/create', {
    weave_ref: `weave:///${PROJECT}/call/${queue.callIds[0]}`,
    feedback_type: 'wandb.annotation.good',
    annotation_ref: queue.refs.good,
    queue_id: queue.id,
    payload: { value: false },
  });
  await page.goto(`/${PROJECT}/queues/${queue.id}/results`);
  await expect(page.getByRole('alert')).toContainText('1 completion lacks a required answer');
  await page.getByRole('link', { name: 'Review', exact: true }).press('Enter');
  await expect(outputs).toHaveText(['Answer 2']);
  await outputs.press('Enter');
  await expect(page.getByRole('region', { name: 'Answers' })).toContainText('Incomplete');
  await page.keyboard.press('Escape');

  await page.getByRole('button', { name: 'Requeue all' }).press('Enter');
  await page.getByRole('dialog').getByRole('button', { name: 'Requeue' }).press('Enter');
  await expect(page.getByRole('gridcell', { name: /^\d\/1/ })).toHaveText(['1/1 Changed', '0/1 +1 extra', '0/1']);
  await expect(page.getByText('lacks a required answer')).toBeHidden();
  await expect(page.getByRole('region', { name: 'Progress' })).toContainText('1 done');
});

test('the settings say what another number of annotators will do, and then do it', async ({ heddle, signUp }) => {
  const queue = await heddle.api.seedQueue();
  for (const id of queue.itemIds.slice(0, 2)) await heddle.api.complete(queue, id, { good: true });
  const { page, api } = await signUp('Manager', 'manager');
  await api.complete(queue, queue.itemIds[0], { good: false });
  await page.goto(`/${PROJECT}/queues/${queue.id}/settings`);
  const notice = page.getByRole('status').filter({ hasText: 'annotators per item from' });
  const field = page.getByLabel('Annotators per item');
  await field.fill('2');
  await expect(notice).toContainText(
    '1 extra answer will count. 1 done item will reopen. The queue will need 3 more answers.',
  );
  await field.press('Enter');
  await expect(notice).toBeHidden();
  await expect(page.getByRole('region', { name: 'Progress' })).toContainText('1 done');
  await field.fill('1');
  await expect(notice).toContainText('1 more item will be done. 1 item has more than 1 answer');
});

test('of a long list of options, Results list those that were picked', async ({ page, heddle }) => {
  const options = Array.from({ length: 200 }, (_, at) => `Tag ${at}`);
  const queue = await heddle.api.seedQueue({ scorers: { tags: { type: 'array', items: { enum: options } } } });
  await heddle.api.complete(queue, queue.itemIds[0], { tags: ['Tag 150', 'Tag 7'] });
  await page.goto(`/${PROJECT}/queues/${queue.id}/results`);
  await expect(page.getByRole('group', { name: 'tags' }).getByRole('button')).toHaveText([/^Tag 7/, /^Tag 150/]);
});
