import type { Page } from '@playwright/test';
import { annotateUrl, press, showsItem, storedWork } from './support/annotator.ts';
import { expect, test } from './support/test.ts';

test('a double click skips or completes one item', async ({ page, heddle }) => {
  const queue = await heddle.api.seedQueue({ calls: 5, optional: ['good'] });
  await page.goto(annotateUrl(queue));
  for (const [at, name] of ['Skip', 'Complete'].entries()) {
    await expect(page.getByText(`Question ${at + 2}`, { exact: true })).toBeAttached();
    await page.getByRole('button', { name }).dblclick({ delay: 40 });
    await showsItem(page, at + 2);
  }
  await expect(page.getByText('All saved')).toBeVisible();
  expect(await storedWork(heddle.api, queue)).toEqual([{ skipped: true }, {}, null, null, null]);
});

/** As a browser's translator does: each text, now and later, gives way to elements. The "translation" is upper case. */
function translate(page: Page, how: 'replacing' | 'inserting') {
  return page.evaluate((how) => {
    const run = () => {
      const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
      const texts: Text[] = [];
      while (walker.nextNode()) texts.push(walker.currentNode as Text);
      for (const text of texts.filter(
        (one) => one.data.trim() && !one.parentElement!.closest('font, textarea, style'),
      )) {
        const font = document.createElement('font');
        font.appendChild(document.createElement('font')).textContent = text.data.toUpperCase();
        if (how === 'replacing') text.replaceWith(font);
        else {
          text.before(font);
          text.remove();
        }
      }
      requestAnimationFrame(run);
    };
    run();
  }, how);
}

for (const how of ['replacing', 'inserting'] as const) {
  test(`the page keeps working, and up to date, under a translator that works by ${how}`, async ({ page, heddle }) => {
    const queue = await heddle.api.seedQueue({ calls: 3 });
    await page.goto(annotateUrl(queue));
    await showsItem(page, 1);
    await translate(page, how);
    const call = page.getByRole('region', { name: 'Call', exact: true });
    for (const number of [1, 2, 3]) {
      await expect(call).toContainText(new RegExp(`ITEM ${number}.*QUESTION ${number}`));
      await expect(page.getByRole('banner')).toContainText(new RegExp(`${number - 1} OF 3 DONE.*ALL SAVED`));
      await press(page, 'r');
      await expect(call.getByRole('button', { name: /FORMATTED/ })).toBeVisible();
      await press(page, 'r', 'y', 'Enter');
    }
    await expect(page.getByRole('heading', { name: /THIS QUEUE IS DONE/ })).toBeVisible();
    expect(await storedWork(heddle.api, queue)).toEqual([{ good: true }, { good: true }, { good: true }]);
  });
}

test('a call that cannot be drawn fails in its own pane, can be read raw, and can be skipped', async ({
  page,
  heddle,
}) => {
  const outputs = ['Fine', '| a | b |\n|---|---|\n| 1 | 2 |', 'Fine too'];
  const calls = outputs.map((output, at) => ({ inputs: { question: `Question ${at + 1}` }, output }));
  const queue = await heddle.api.seedQueue({ calls });
  await page.addInitScript(() => {
    const create = document.createElement.bind(document);
    document.createElement = (name: string) => (name === 'table' ? create('not a name') : create(name));
  });
  await page.goto(annotateUrl(queue));
  await showsItem(page, 1);
  await press(page, 'y', 'Enter');
  await expect(page.getByRole('alert')).toContainText('This call could not be shown');
  await press(page, 'r');
  await expect(page.getByRole('region', { name: 'Call', exact: true })).toContainText('| a | b |');
  await press(page, 'r', 's');
  await showsItem(page, 3);
  await expect.poll(() => storedWork(heddle.api, queue)).toEqual([{ good: true }, { skipped: true }, null]);
});
