import { completion, readPrompt } from '../src/server/testing/stand-in-server.ts';
import { annotateUrl, press, storedWork } from './support/annotator.ts';
import { barriersOn, PHONE } from './support/barriers.ts';
import { expect, PROJECT, test } from './support/test.ts';

test('labels make a judge, which is improved, measured apart, and put to work', async ({ page, heddle, model }) => {
  const { api } = heddle;
  const calls = Array.from({ length: 31 }, (_, at) => ({
    id: `call-${at + 1}`,
    inputs: { question: `Question ${at + 1}` },
    output: at % 2 === 0 ? 'A kind answer' : 'A rude answer',
  }));
  const queue = await api.seedQueue({ calls, description: 'Answers must be kind.', suggestion_withheld_share: 0.05 });
  for (const [at, id] of queue.itemIds.slice(0, 26).entries())
    await api.complete(queue, id, { good: at % 2 === 0 }, { note: at % 2 ? 'It is rude.' : null });
  model.answer = (request) => {
    const { system, user } = readPrompt(request);
    return completion({
      reason: 'It answers the question.',
      value: !(system.includes('Rudeness fails.') && user.includes('rude')),
    });
  };

  await page.goto(`/${PROJECT}/queues/${queue.id}/results`);
  await page.getByRole('link', { name: 'Make a judge' }).click();
  const prompt = page.getByRole('textbox', { name: 'Prompt' });
  await expect(prompt).toHaveValue(/Answers must be kind\..*People answered/s);
  await page.keyboard.type('small\n');
  await expect(page.getByText(`Sends 26 calls`)).toContainText(new URL(model.url).host);
  expect(model.received).toEqual([]);
  await page.getByRole('button', { name: 'Run on the labelled items' }).click();
  const disagreements = page.getByRole('region', { name: 'Disagreements' });
  await expect(page.getByText('None is left to score.')).toBeVisible();
  await expect(disagreements).toContainText('The judge: Yes');
  await press(page, 'j');
  await expect(disagreements.getByRole('heading', { name: /^2 of / })).toBeVisible();
  await expect(disagreements).toContainText('It is rude.');

  await prompt.fill(`${await prompt.inputValue()}\nRudeness fails.`);
  await page.getByRole('button', { name: 'Save as a new version' }).click();
  await expect(page.getByRole('heading', { name: 'Run version 2' })).toBeVisible();
  await page.getByRole('button', { name: 'Run on all items' }).click();
  await expect(page.getByText('None is left to score.')).toHaveCount(2);
  await expect(page.getByRole('region', { name: 'Held-out set' })).toContainText(
    'Version 2 agrees with people on 100%',
  );
  await expect(page.getByRole('table', { name: 'Versions' }).getByRole('row')).toHaveCount(3);
  await Promise.all([
    page.waitForResponse((response) => response.request().method() === 'PUT'),
    page.getByRole('checkbox', { name: 'Suggest its answers' }).click(),
  ]);
  await page.setViewportSize(PHONE);
  expect(await barriersOn(page)).toEqual([]);

  // A few items get no suggestion, by chance.
  await page.goto(annotateUrl(queue));
  const { claims } = await api.post(`${queue.path}/claims`, { count: 5 });
  const first = claims.findIndex(({ suggestions }) => suggestions);
  await expect(page.getByRole('radio', { name: 'Yes' })).toBeVisible();
  for (let at = 0; at < first; at++) {
    await press(page, 's');
    await expect(page.getByText(`Question ${28 + at}`, { exact: true })).toBeVisible();
  }
  await expect(page.getByText('A judge suggests this.')).toBeVisible();
  await press(page, 'Enter');
  await expect.poll(async () => (await storedWork(api, queue))[26 + first]).toEqual({ good: first % 2 === 0 });
  await page.goto(`/${PROJECT}/queues/${queue.id}/results`);
  await expect(page.getByRole('region', { name: 'Suggestions' })).toContainText('of 1 item.');
});

test('a filter becomes a rule, and a webhook hears when its item is done', async ({
  page,
  heddle,
  model: receiver,
}) => {
  const { api } = heddle;
  const queue = await api.seedQueue({ calls: 1 });
  await api.logCalls([{ inputs: { question: 'About a refund' }, output: 'No.' }]);
  await page.goto(`/${PROJECT}/calls?search=refund`);
  await page.getByRole('button', { name: 'Keep adding calls like these' }).click();
  await expect(page.getByText('Fields to show')).toBeVisible();
  await page.getByRole('button', { name: 'Make the rule' }).click();
  const rules = page.getByRole('list', { name: 'Rules' });
  await expect(rules).toContainText('Mentions “refund”');
  await api.logCalls([{ inputs: { question: 'Another refund' } }, { inputs: { question: 'A parcel' } }]);
  await expect(rules).toContainText('1 so far');
  await page.getByRole('button', { name: 'Pause' }).click();
  await expect(rules).toContainText('Paused');
  await page.getByRole('link', { name: 'Show its items' }).click();
  await expect(page.getByRole('gridcell', { name: 'Another refund' })).toBeVisible();

  await page.getByRole('button', { name: /^Project/ }).click();
  await page.getByRole('menuitem', { name: 'Webhooks' }).click();
  await page.getByRole('textbox', { name: 'Address' }).fill(receiver.url);
  await press(page, 'Enter');
  await expect(page.getByText('whsec_')).toBeVisible();
  await page.getByRole('button', { name: 'Send a test' }).click();
  await api.complete(queue, queue.itemIds[0], { good: true });
  await expect(page.getByRole('table', { name: 'Deliveries' }).getByText('Delivered')).toHaveCount(2);
  await page.setViewportSize(PHONE);
  expect(await barriersOn(page)).toEqual([]);
});
