// Follows docs/tutorial.md. With HEDDLE_SCREENSHOTS=1 it also writes that page's pictures.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { serveHeddle } from '../src/server/testing/heddle-process.ts';
import { scratchRoot } from '../src/server/testing/scratch-root.ts';
import { completion, readPrompt } from '../src/server/testing/stand-in-server.ts';
import { press } from './support/annotator.ts';
import { expect, test } from './support/test.ts';

const WRONG = /Sydney|112|six legs|Oxygen|365|large fish|1,000|is longer than|six strings|Lead/;

test('the tutorial leads from a file to labels, a new question and a judge', async ({ page, model }) => {
  const dataDir = mkdtempSync(join(scratchRoot(), 'heddle-e2e-'));
  const label = () => serveHeddle(dataDir, ['docs/quiz.csv', '--no-open'], { HEDDLE_LLM_URL: model.url }, 'label');
  const picture = (name: string) =>
    process.env.HEDDLE_SCREENSHOTS && page.screenshot({ path: `docs/tutorial-${name}.png`, animations: 'disabled' });
  let heddle = await label();
  try {
    await page.setViewportSize({ width: 1100, height: 760 });
    await page.goto((await heddle.nextLine()).replace('Label it at ', ''));
    await page.getByRole('button', { name: 'Correct', exact: true }).click();
    await expect(page.getByRole('listitem', { name: 'Correct' })).toBeVisible();
    await picture('queue');
    await page.getByRole('button', { name: 'Create and annotate' }).click();

    await page.setViewportSize({ width: 1100, height: 400 });
    for (let done = 0; done < 30; done++) {
      await expect(page.getByText(`${done} by you`)).toBeVisible();
      const text = await page.getByRole('region', { name: 'Call', exact: true }).textContent();
      await press(page, WRONG.test(text) ? 'n' : 'y');
      if (done === 3) await picture('annotate');
      await press(page, 'Enter');
    }
    await expect(page.getByText('all of yours are saved')).toBeVisible();
    const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'd')]);
    const rows = readFileSync(await download.path(), 'utf8')
      .trim()
      .split('\n')
      .slice(1);
    expect(rows.filter((row) => row.includes('completed'))).toHaveLength(30);

    await page.setViewportSize({ width: 1100, height: 760 });
    await press(page, 'q');
    await page.getByRole('tab', { name: 'Settings' }).click();
    await page.getByRole('button', { name: 'Helpfulness', exact: true }).click();
    await expect(page.getByText('30 items come back')).toBeVisible();
    await Promise.all([
      page.waitForResponse(
        (response) => response.url().endsWith('/rubric') && !response.request().postDataJSON().dry_run,
      ),
      page.getByRole('button', { name: 'Save changes' }).click(),
    ]);

    await page.goto('about:blank');
    await heddle.stop();
    heddle = await label();
    await page.goto((await heddle.nextLine()).replace('Label it at ', ''));
    await expect(page.getByText('30 follow-ups left')).toBeVisible();
    await press(page, 'q');

    model.answer = (request) =>
      completion({
        reason: 'I checked the fact.',
        value: !/Sydney|112|six legs|Oxygen|large fish|is longer than|Lead/.test(readPrompt(request).user),
      });
    await page.getByRole('tab', { name: 'Results' }).click();
    await page.getByRole('link', { name: 'Make a judge' }).first().click();
    await page.getByRole('textbox', { name: 'Model' }).fill('stand-in');
    await page.keyboard.press('Enter');
    await page.getByRole('button', { name: 'Run on the labelled items' }).click();
    await expect(page.getByText('None is left to score.')).toHaveCount(2);
    await expect(page.getByRole('region', { name: 'Held-out set' })).toContainText('agrees with people on');
    await page.setViewportSize({ width: 1100, height: 790 });
    await picture('judge');
    await page.getByRole('tab', { name: 'Results' }).click();
    await expect(page.getByRole('group', { name: 'Estimate for all items' })).toContainText('is 66.7%.');
  } finally {
    await heddle.stop('SIGKILL');
    rmSync(dataDir, { recursive: true, force: true });
  }
});
