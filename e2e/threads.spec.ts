import { annotateUrl, press } from './support/annotator.ts';
import { expect, PROJECT, test } from './support/test.ts';

const turn = (thread_id: string, question: string, output: string) => ({ thread_id, inputs: { question }, output });
const CALLS = [
  turn('refund', 'Can I have a refund?', 'Which order is it?'),
  turn('refund', 'The blue kettle.', 'It is on its way back.'),
  turn('refund', 'Thank you.', 'You are welcome.'),
  turn('hours', 'When do you open?', 'At nine.'),
];

test('threads are listed, and added as one item each with their earlier turns', async ({ page, heddle }) => {
  await heddle.api.logCalls(CALLS);
  await page.goto(`/${PROJECT}/calls`);
  await expect(page.getByRole('button', { name: 'List threads' })).toBeVisible();
  await press(page, 'l');
  await page.getByRole('row', { name: /refund.*You are welcome.*3/ }).click();
  await expect(page.getByText('3 matching calls')).toBeVisible();
  await page.getByRole('button', { name: 'Add all 3 matching' }).click();
  await page.getByRole('textbox', { name: 'Name of the new queue' }).fill('Conversations');
  await page.getByRole('checkbox', { name: 'Only the latest turn' }).check();
  await page.getByRole('button', { name: 'Add the latest turns' }).click();
  await page.getByRole('link', { name: 'Open queue' }).click();
  await page.getByRole('row', { name: 'Thank you.' }).click();
  await expect(page.getByRole('group', { name: 'Earlier turns' })).toContainText(/refund.*order.*kettle.*way back/);
});

test('earlier turns stand above the item when annotating and adjudicating', async ({ page, heddle }) => {
  const queue = await heddle.api.seedQueue({ calls: CALLS });
  await page.goto(`/${PROJECT}/queues/${queue.id}/settings`);
  await page.getByRole('checkbox', { name: 'Show the earlier turns' }).check();
  await page.getByRole('button', { name: 'Save' }).click();
  await expect.poll(async () => (await heddle.api.get(queue.path)).queue.show_thread).toBe(true);
  await page.goto(annotateUrl(queue));
  const call = page.getByRole('region', { name: 'Call', exact: true });
  const earlier = call.getByRole('group', { name: 'Earlier turns' });
  await expect(call).toContainText('Which order is it?');
  await expect(earlier).toHaveCount(0);
  await press(page, 'y', 'Enter');
  await expect(earlier).toContainText(/User.*Can I have a refund\?.*Assistant.*Which order is it\?$/);
  await expect(call).not.toContainText('Thank you.');
  await heddle.api.complete(queue, queue.itemIds[2], { good: true });
  await page.goto(`/${PROJECT}/queues/${queue.id}/adjudicate?item=${queue.itemIds[2]}`);
  await expect(earlier).toContainText('The blue kettle.');
});
