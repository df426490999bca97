import { expect, PROJECT, test } from './support/test.ts';

test("a file's votes are mapped to answers, and rank the models", async ({ page, heddle }) => {
  const now = new Date();
  await heddle.api.seedQueue({
    calls: [{ started_at: now, ended_at: now }],
    scorers: { better: { enum: ['A', 'B', 'Tie'] } },
  });
  await page.goto(`/${PROJECT}/import`);
  const buffer = Buffer.from(
    'prompt,reply,one,other,ana\nHi,Hello,small,large,won\nBye,Farewell,small,large,lost\nWhy?,So,large,small,won\n',
  );
  await page.locator('input[type=file]').setInputFiles({ name: 'votes.csv', mimeType: '', buffer });
  await page.getByRole('checkbox', { name: 'This file has labels' }).press('Space');
  await page.getByRole('combobox', { name: 'Queue' }).press('ArrowDown');
  await page.getByLabel('What ana holds').press('ArrowDown');
  await page.getByRole('button', { name: 'Import with labels' }).press('Enter');
  await page.getByLabel('Read won for better as').selectOption({ label: 'A' });
  await page.getByLabel('Read lost for better as').selectOption({ label: 'B' });
  await page.getByRole('button', { name: 'Import with these answers' }).press('Enter');
  await page.getByRole('link', { name: 'See the results' }).press('Enter');

  await expect(page.getByText('To rank the models, say below')).toBeVisible();
  await page.getByText('Where the models are named').press('Enter');
  await page.getByRole('combobox', { name: 'Model of A' }).fill('attributes.one');
  await page.getByRole('combobox', { name: 'Model of B' }).fill('attributes.other');
  await page.getByRole('combobox', { name: 'Model of B' }).press('Enter');
  await expect(page.getByRole('table', { name: 'Ratings by better' }).getByRole('row')).toHaveText([
    /Model/,
    /large1060/,
    /small940/,
  ]);
  await expect(page.getByText('Answers over time')).toBeHidden();
});
