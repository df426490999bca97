import { randomBytes } from 'node:crypto';
import type { Page } from '@playwright/test';
import iconv from 'iconv-lite';
import { workbook } from '../src/server/testing/workbook.ts';
import { expect, PROJECT, test } from './support/test.ts';

async function choose(page: Page, files: Record<string, string | Buffer>) {
  // Listening takes a moment to start, in which a key would open the browser's own dialog.
  const choosing = page.waitForEvent('filechooser');
  await page.goto(`/${PROJECT}/import`);
  await expect(page.getByRole('button', { name: 'Choose files' })).toBeFocused();
  await page.keyboard.press('Enter');
  const chooser = await choosing;
  await chooser.setFiles(
    Object.entries(files).map(([name, content]) => ({ name, mimeType: '', buffer: Buffer.from(content) })),
  );
}

/** Presses Enter on what should have the focus by now. */
async function takeStep(page: Page, role: 'button' | 'link', name: string | RegExp) {
  await expect(page.getByRole(role, { name, exact: true }).first()).toBeFocused();
  await page.keyboard.press('Enter');
}

test('a file is previewed, corrected and imported, and leads on to a queue', async ({ page, heddle }) => {
  await choose(page, { 'Q&A run.csv': 'question;draft;grade\nWhy?;Because.;3\nHow?;Slowly.;1\n' });
  const preview = page.getByRole('region', { name: 'Preview' });
  await expect(preview).toContainText('Why?');
  await expect(preview).not.toContainText('Because.');

  await page.getByRole('radiogroup', { name: 'draft' }).getByRole('radio', { name: 'Hidden' }).press('ArrowLeft');
  await page.getByRole('button', { name: 'Preview the next call' }).press('Enter');
  await expect(preview.getByRole('group', { name: 'output' })).toContainText('Slowly.');
  expect(await heddle.api.post('/calls/stream_query')).toEqual([]);

  await page.getByRole('button', { name: 'Import', exact: true }).press('Enter');
  await expect(page.getByText('Imported 2 calls.')).toBeVisible();
  await expect(page.getByRole('definition')).toHaveText(['question', 'draft', 'grade']);
  expect((await heddle.api.post('/calls/stream_query')).map((call) => call.output)).toEqual(['Because.', 'Slowly.']);
  await expect(page.getByRole('link', { name: 'See the calls' })).toHaveAttribute('href', /calls\?op=Q%26A\+run$/);
  await takeStep(page, 'link', 'Make a queue from these calls');
  await expect(page).toHaveURL(/queues\/new\?op=Q%26A\+run&name=Q%26A\+run$/);
});

test('a code page is asked for, and broken rows are skipped only by choice', async ({ page, heddle }) => {
  await choose(page, {
    'old.csv': iconv.encode('prompt,reply\nПривет как дела,Всё хорошо спасибо\nПока\n', 'windows-1251'),
  });
  await expect(page.getByRole('alert')).toContainText('does not say which code page');
  await takeStep(page, 'button', /^Привет как дела .* Windows-1251, Cyrillic$/);
  await expect(page.getByRole('alert')).toContainText('Line 3: The header has 2 cells');
  await expect(page.getByRole('region', { name: 'Preview' })).toContainText('Всё хорошо спасибо');

  await page.keyboard.press('Tab');
  await takeStep(page, 'button', 'Import without the broken rows');
  await expect(page.getByRole('alert')).toContainText('1 broken row was skipped.');
  expect(await heddle.api.post('/calls/stream_query')).toMatchObject([{ output: 'Всё хорошо спасибо' }]);
});

test('several files go in with one key, each on its own, and large ones are sent whole only once', async ({
  page,
  heddle,
}) => {
  const texts = Array.from({ length: 1200 }, (_, at) => `Row ${at} ${randomBytes(3000).toString('base64')}`);
  const files = {
    'large.xlsx': await workbook({
      First: [
        ['prompt', 'reply'],
        ['Hi', 'Yo'],
      ],
      Second: [['prompt'], ...texts.map((text) => [text])],
    }),
    'late-fault.jsonl': `${texts.map((prompt) => JSON.stringify({ prompt })).join('\n')}\n{"prompt":`,
  };
  const previewSizes: number[] = [];
  await page.exposeFunction('notePreview', (size: number) => previewSizes.push(size));
  await page.addInitScript(() => {
    const send = window.fetch;
    window.fetch = async (url, init) => {
      if (init?.body instanceof Blob) await window.notePreview(init.body.size);
      return send(url, init);
    };
  });
  await choose(page, files);
  const [sheets, late] = Object.keys(files).map((name) => page.getByRole('region', { name }));
  await expect(page.getByRole('button', { name: 'Import all 2 files' })).toBeFocused();
  await expect(sheets.getByText('sheet "First", 1 of 2')).toBeVisible();
  await sheets.getByRole('combobox', { name: 'Sheet' }).press('Enter');
  await page.getByRole('option', { name: 'Second' }).press('Enter');
  await expect(sheets.getByRole('region', { name: 'Preview' })).toContainText('Row 0');
  expect(previewSizes).toHaveLength(3);
  expect(Math.max(...previewSizes)).toBeLessThan(files['large.xlsx'].length / 3);

  await page.getByRole('button', { name: 'Import all 2 files' }).press('Enter');
  await expect(late.getByRole('alert')).toContainText(/Nothing from this file was stored.*Line 1201:/, {
    timeout: 45_000,
  });
  await expect(sheets.getByRole('status')).toHaveText('Imported 1,200 calls.');
  expect(await heddle.api.post('/calls/query_stats')).toMatchObject({ count: 1200 });
});

test('a dropped file shows its progress, and can be stopped', async ({ page, heddle }) => {
  await page.goto(`/${PROJECT}/import`);
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['{"prompt":"Again"}\n'.repeat(300_000)], 'long.jsonl'));
    return transfer;
  });
  await page.getByText('Drop files here').dispatchEvent('drop', { dataTransfer });
  await takeStep(page, 'button', 'Import');
  await expect(page.getByRole('progressbar', { name: /storing/ })).toHaveAttribute('aria-valuenow', /^[1-9]/, {
    timeout: 45_000,
  });
  await page.keyboard.press('Tab');
  await takeStep(page, 'button', 'Stop');
  await expect(page.getByRole('button', { name: 'Import', exact: true })).toBeFocused();

  // Imports into one project take turns, so this one ends after the first.
  await heddle.api.fetch(`/calls/import?project_id=${PROJECT}&file_name=later`, { method: 'POST', body: 'prompt\nHi' });
  expect(await heddle.api.post('/calls/query_stats')).toMatchObject({ count: 1 });
});

test('the records are asked for, and a warning mends what it points out', async ({ page, heddle }) => {
  const rows = ['ten', 'nine'].map((hour) => ({
    prompt: 'Hours?',
    meta: { said: `We open at ${hour} on Sundays, and close at four.` },
  }));
  await choose(page, { 'splits.json': JSON.stringify({ test: rows, train: rows }) });
  await expect(page.getByRole('alert')).toContainText('several lists');
  await takeStep(page, 'button', /^2 records: prompt, meta\s*test$/);
  await expect(page.getByRole('alert')).toContainText('The longest texts are in "meta.said"');
  await page.getByRole('button', { name: 'Show it as the output' }).press('Enter');
  await expect(page.getByRole('region', { name: 'Preview' })).toContainText('We open at ten');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await takeStep(page, 'button', 'Import');
  await expect(page.getByText('Imported 2 calls.')).toBeVisible();
  const calls = await heddle.api.post('/calls/stream_query');
  expect(calls.map((call) => call.output)).toEqual(rows.map(({ meta }) => meta.said));
});
