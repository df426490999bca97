import { scoreCalls } from '../src/server/testing/judge-scores.ts';
import { expect, PROJECT, test } from './support/test.ts';

test('a manager splits the answers, maps a judge, and follows a cell to its item, by keyboard', async ({
  page,
  heddle,
}) => {
  const calls = ['small', 'large', 'small', 'large'].map((model, at) => ({
    inputs: { model },
    output: `Answer ${at + 1}`,
  }));
  const queue = await heddle.api.seedQueue({ calls });
  await page.goto(`/${PROJECT}/queues/${queue.id}/results`);
  await expect(page.getByText('No answers yet')).toBeVisible();
  for (const [at, good] of [false, true, true, true].entries())
    await heddle.api.complete(queue, queue.itemIds[at], { good });
  await scoreCalls(heddle.api, queue, ['no', 'Yes', 'unsure', 'unsure']);
  await page.reload();
  await expect(page.getByRole('region', { name: 'Agreement' })).toContainText('No item has answers from two people');

  const listed = page.getByRole('dialog').getByRole('link');
  const bar = page.getByRole('button', { name: 'No: 1, 25% (5% to 70%)' });
  await bar.press('Enter');
  await expect(listed).toHaveText([/Answer 1/]);
  await page.keyboard.press('Escape');
  await expect(bar).toBeFocused();

  await page.getByRole('combobox', { name: 'Split by' }).fill('inputs.model');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'good · large · Yes: 100%, 2 answers' }).press('Enter');
  await expect(listed).toHaveText([/Answer 2/, /Answer 4/]);
  await page.keyboard.press('Escape');

  const choose = async (field: RegExp, option: string) => {
    await page.getByRole('combobox', { name: field }).press('Enter');
    await page.getByRole('option', { name: option, exact: true }).press('Enter');
  };
  const judge = page.getByRole('region', { name: 'Judge against human' });
  await expect(judge).toContainText('2 items compared. Left out: 2 where the judge’s value fits no answer.');
  await choose(/^Read unsure as/, 'No');
  await expect(judge).toContainText('4 items compared.');
  // The queue's only judge and its mapping are found again without the address's help.
  await page.goto(`/${PROJECT}/queues/${queue.id}/results`);
  await expect(judge).toContainText('the share of “Yes” is 75.0%. The judge alone says 25.0%.');
  await expect(judge).toContainText('To tell whether the judge can replace a person, it must score 30 items');
  await judge.getByText('Accuracy and other figures').press('Enter');
  await expect(judge).toContainText('Accuracy50.0%');
  await page.getByRole('button', { name: 'People say Yes, the judge says No: 2 items' }).press('Enter');
  await expect(listed).toHaveText([/Answer 3.*Judge unsure/, /Answer 4/]);
  // An address may name a page that is no longer there.
  await page.goto(`${page.url()}&page=2`);
  await listed.first().press('Enter');
  await expect(page.getByRole('dialog', { name: /^Item/ })).toContainText('Answer 3');
});
