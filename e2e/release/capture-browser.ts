// Leaves unsent work and drafts in a release's own app, and takes what the browser has stored.
import { type BrowserContext, chromium, expect, type Page } from '@playwright/test';
import { launchOptions } from '../../scripts/chromium.ts';
import { PROJECT, type SeededQueue } from '../../src/server/testing/client.ts';
import { annotateUrl, press, showsItem } from '../support/annotator.ts';
import type { Clients, Person } from './seed-queues.ts';
import { PASSWORD } from './seed-store.ts';

export interface PinnedBrowser {
  /** Its items have, in order: a waiting completion, a waiting skip, a draft, and an unsaved ruling. */
  queue: SeededQueue;
  /** Why the server refused the answer in another queue. */
  refusal: string;
  storage: Awaited<ReturnType<BrowserContext['storageState']>>['origins'][number];
}

export async function logIn(page: Page, name: Person): Promise<void> {
  await expect(await page.request.post('/session', { data: { name, password: PASSWORD } })).toBeOK();
}

/** The annotator is taken off a queue while its page is open. */
async function leaveRefusal(page: Page, { manager }: Clients): Promise<string> {
  const queue = await manager.seedQueue({ name: 'Closed', calls: 2 });
  await page.goto(annotateUrl(queue));
  await showsItem(page, 1);
  await page.keyboard.type('ycRefused note');
  await page.route('**/submit', async (route) => {
    await manager.put(queue.path, { annotator_ids: [(await manager.get('/session')).user.id] });
    await route.continue();
  });
  const [response] = await Promise.all([page.waitForResponse('**/submit'), press(page, 'Control+Enter')]);
  const { reason } = await response.json();
  await expect(page.getByRole('alert').filter({ hasText: 'not saved' })).toContainText(reason);
  return reason;
}

async function leaveAnnotatorsWork(page: Page, queue: SeededQueue): Promise<void> {
  await page.route('**/submit', (route) => route.abort());
  await page.goto(annotateUrl(queue));
  await showsItem(page, 1);
  await page.keyboard.type('ncWaiting note');
  await press(page, 'Control+Enter');
  await showsItem(page, 2);
  await press(page, 's');
  await showsItem(page, 3);
  await page.keyboard.type('ycHalf a note');
  await expect(page.getByRole('textbox', { name: 'Note' })).toHaveValue('Half a note');
}

async function leaveManagersDrafts(page: Page, people: Clients, queue: SeededQueue): Promise<void> {
  await people.manager.complete(queue, queue.itemIds[3], { good: true });
  await people['annotator-2'].complete(queue, queue.itemIds[3], { good: false });
  await page.goto(`/${PROJECT}/queues/${queue.id}/adjudicate`);
  await showsItem(page, 4);
  await press(page, 'n');
  await expect(page.getByText('Not saved yet')).toBeVisible();

  await page.goto(`/${PROJECT}/calls/${queue.callIds[0]}`);
  await page.getByRole('button', { name: 'Annotate' }).click();
  const form = page.getByRole('form', { name: 'Your answers' });
  await form.getByRole('radiogroup', { name: 'helpful' }).getByRole('radio', { name: 'No' }).click();
  await form.getByRole('textbox', { name: 'Note' }).fill('A draft on a call');
}

export async function captureBrowser(baseURL: string, people: Clients): Promise<PinnedBrowser> {
  const queue = await people.manager.seedQueue({ name: 'In a browser', calls: 4, annotators_per_item: 2 });
  const browser = await chromium.launch(launchOptions());
  try {
    const context = await browser.newContext({ baseURL, viewport: { width: 1440, height: 820 } });
    const page = await context.newPage();
    await logIn(page, 'annotator-1');
    const refusal = await leaveRefusal(page, people);
    await leaveAnnotatorsWork(page, queue);
    await page.goto('about:blank');
    await logIn(page, 'manager');
    await leaveManagersDrafts(page, people, queue);
    const [storage] = (await context.storageState({ indexedDB: true })).origins;
    return { queue, refusal, storage };
  } finally {
    await browser.close();
  }
}
