import { annotateUrl, press, showsItem } from './support/annotator.ts';
import { barriersOn, PHONE } from './support/barriers.ts';
import { expect, PROJECT, test } from './support/test.ts';

test('rulings become gold, an annotator practises and flags, and a manager follows up', async ({ heddle, signUp }) => {
  const queue = await heddle.api.seedQueue({ calls: 6, gold_rate: 0.5, practice_items: 1 });
  for (const id of queue.itemIds.slice(0, 2)) await heddle.api.complete(queue, id, { good: false });
  const [{ page: boss }, { page }] = await Promise.all([signUp('boss', 'manager'), signUp('ann', 'annotator')]);
  const queueUrl = `/${PROJECT}/queues/${queue.id}`;

  await boss.goto(`${queueUrl}?state=done`);
  await boss.getByRole('button', { name: 'Rule on all 2' }).click();
  await boss.getByRole('dialog').getByRole('group', { name: 'good' }).press('y');
  await boss.getByRole('dialog').getByRole('button', { name: 'Rule', exact: true }).click();
  await expect(boss.getByText('Ruled on 2 items.')).toBeVisible();
  await boss.getByRole('checkbox', { name: 'Select all rows' }).check();
  await boss.getByRole('button', { name: 'Use as gold' }).click();
  await expect(boss.getByText('2 items are now gold.')).toBeVisible();
  await boss.getByRole('gridcell', { name: 'Question 1' }).click();
  await boss.getByLabel('Reason for the ruling').fill('It answers what was asked.');
  await Promise.all([boss.waitForResponse('**/items/gold'), boss.keyboard.press('Tab')]);

  await page.goto(annotateUrl(queue));
  await expect(page.getByText('This is for practice.')).toBeVisible();
  await press(page, 'n', 'Enter');
  await expect(page.getByText('The ruling: Yes')).toBeVisible();
  await expect(page.getByText('It answers what was asked.')).toBeVisible();
  await showsItem(page, 1);
  await press(page, 'Enter');
  await expect(page.getByText('1 by you')).toBeVisible();
  await expect(page.getByRole('radio', { name: 'Yes' })).toBeVisible();
  await page.keyboard.type('pThe answer is cut off');
  await press(page, 'Enter');
  for (let done = 2; done <= 6; done++) {
    await expect(page.getByRole('radio', { name: 'Yes' })).toBeVisible();
    await press(page, 'y', 'Enter');
    await expect(page.getByText(`${done} by you`)).toBeVisible();
  }
  await expect(page.getByText('all of yours are saved')).toBeVisible();

  await boss.goto(`${queueUrl}/flags`);
  await expect(boss.getByRole('list', { name: 'Flags' })).toContainText('The answer is cut off');
  await boss.getByRole('button', { name: 'Resolve' }).click();
  await expect(boss.getByRole('tab', { name: 'Flags', exact: true })).toBeVisible();
  await boss.setViewportSize(PHONE);
  expect(await barriersOn(boss)).toEqual([]);
  await boss.getByRole('tab', { name: 'Results' }).click();
  const row = boss.getByRole('table', { name: 'Annotators' }).getByRole('row', { name: /^ann/ });
  await expect(row).toContainText('100% (21% to 100%)');
  await row.getByRole('button', { name: 'Set aside' }).click();
  await expect(boss.getByText('Set aside 4 answers of ann.')).toBeVisible();
  await boss.getByRole('button', { name: 'Undo' }).click();
  await expect(boss.getByText('4 answers of ann count again.')).toBeVisible();
});
