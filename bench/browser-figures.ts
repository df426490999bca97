// Measures one annotator's session in the built app.
import { gzipSync } from 'node:zlib';
import type { Request, Response } from '@playwright/test';
import { annotatePageUrl, countDoneItems, openAnnotatorTab } from './browser-heddle.ts';
import type { Tab } from './browser-tab.ts';
import { type Figure, measureMs, percentile } from './figures.ts';
import { marksFigures } from './marks-figures.ts';
import { onSeededServer } from './server-figures.ts';
import { Api } from './server.ts';

const TIMED_ITEMS = 40;
const DELAY_MS = 100;

function allSaved({ page }: Tab): Promise<void> {
  return page.getByText('All saved').waitFor({ timeout: 300_000 });
}

/** Counts every script that is fetched until the network falls idle, each gzipped on its own. */
async function openingKilobytes(tab: Tab, url: string): Promise<number> {
  const scripts: Promise<Buffer>[] = [];
  const keep = (response: Response): unknown => response.url().endsWith('.js') && scripts.push(response.body());
  tab.page.on('response', keep);
  await tab.visit(url);
  await tab.page.waitForLoadState('networkidle');
  tab.page.off('response', keep);
  return (await Promise.all(scripts)).reduce((bytes, script) => bytes + gzipSync(script).length, 0) / 1000;
}

async function* atOneASecond(tab: Tab, when: string): AsyncGenerator<Figure> {
  const requests: Request[] = [];
  const keep = (request: Request): unknown => requests.push(request);
  tab.page.on('request', keep);
  await tab.delayNetwork(DELAY_MS);
  // Each item takes four keys: three answers and Enter.
  const { next, answer } = await tab.timeItems(TIMED_ITEMS, 1000 / 4, { steady: true });
  await allSaved(tab);
  await tab.delayNetwork(0);
  tab.page.off('request', keep);

  for (const [what, times, budget] of [
    ['Enter to next item painted', next, 33],
    ['An answer key to its paint', answer, 17],
  ] as const) {
    yield { what: `${what}, ${when}, p50`, value: percentile(times, 0.5), unit: 'ms' };
    yield { what: `${what}, ${when}, p95`, value: percentile(times, 0.95), unit: 'ms', budget };
  }
  yield { what: `The page's heap, ${when}`, value: await tab.heapMegabytes(), unit: 'MB' };
  for (const route of ['claims', 'submit']) {
    const bodies = requests.filter((request) => request.url().endsWith(`/${route}`));
    const value = Math.max(...bodies.map((request) => request.postDataBuffer()?.length ?? 0));
    yield { what: `The largest request to ${route}, ${when}`, value, unit: 'bytes' };
  }
}

/** The heap grows at first by the code that the browser compiles, so it is also read half-way. */
async function* atFullSpeed(tab: Tab, items: number): AsyncGenerator<Figure> {
  const half = Math.floor(items / 2);
  const firstMs = await measureMs(() => tab.answerAtFullSpeed(half));
  yield { what: "The page's heap, half-way", value: await tab.heapMegabytes(), unit: 'MB' };
  const secondMs = await measureMs(() => tab.answerAtFullSpeed(items - half));
  yield {
    what: 'From the last key at full speed until all is saved',
    value: (await measureMs(() => allSaved(tab))) / 1000,
    unit: 's',
  };
  yield { what: 'Full speed', value: (items / (firstMs + secondMs)) * 1000, unit: 'items/s' };
}

export function browserFigures(calls: number, sitting: number): AsyncGenerator<Figure> {
  return onSeededServer(calls, async function* ({ url }, { queueId, manager, annotators }): AsyncGenerator<Figure> {
    const api = new Api(url, manager);
    const doneBefore = await countDoneItems(api, queueId);
    const tab = await openAnnotatorTab(annotators[0] ?? '', ['y', '2', '4']);
    try {
      const value = await openingKilobytes(tab, annotatePageUrl(url, queueId));
      yield { what: 'JavaScript to open the annotator, gzipped', value, unit: 'KB', budget: 250 };
      yield* atOneASecond(tab, 'at first');
      yield* atFullSpeed(tab, sitting);
      yield* atOneASecond(tab, `after ${sitting.toLocaleString('en')} items`);
      tab.confirmSaved((await countDoneItems(api, queueId)) - doneBefore);
    } finally {
      await tab.close();
    }
    yield* marksFigures(api, url, annotators[0] ?? '');
  });
}
