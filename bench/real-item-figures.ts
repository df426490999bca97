// Compares Enter on long agent runs, and on a slow network, with Enter on one-line items. It needs no seeded data.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import type { JsonObject } from '../src/domain/json/json.ts';
import { annotatePageUrl, createOneQuestionQueue, openAnnotatorTab } from './browser-heddle.ts';
import { agentRun, conversation, loggedCall, PROJECT } from './data.ts';
import { type Figure, measureMedianMs, measureMs, percentile } from './figures.ts';
import { Api, HEDDLE, startServer } from './server.ts';

const ROUNDS = 3;
const ITEMS_PER_ROUND = 14;
const WARM_UP_ITEMS = 4;
const CALLS = 200;
const SLOW_MS = 1000;

/** Logs calls with numbers from `first` on, and returns the address at which their queue is annotated. */
async function createQueueOf(
  api: Api,
  url: string,
  first: number,
  toInputs: (number: number) => JsonObject,
): Promise<string> {
  const batch = Array.from({ length: CALLS }, (_, at) => {
    const { start, end } = loggedCall(first + at);
    return {
      ...start,
      ...end,
      inputs: toInputs(first + at),
      output: conversation(first + at)
        .output.split('\n')
        .at(-1),
    };
  });
  await text(await api.send('POST', `/v2/${PROJECT}/calls/complete`, JSON.stringify({ batch })));
  return annotatePageUrl(
    url,
    await createOneQuestionQueue(
      api,
      `correct-${first}`,
      { type: 'boolean' },
      batch.map(({ id }) => id),
    ),
  );
}

/** Each item takes a second. The cases take turns, so that a slow minute does not fall on one of them alone. */
async function timeCases(cases: { page: string; delay: number }[]): Promise<number[][]> {
  const times = cases.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, { page, delay }] of cases.entries()) {
      const tab = await openAnnotatorTab('', ['y']);
      try {
        await tab.visit(page);
        await tab.timeItems(WARM_UP_ITEMS, 200);
        await tab.delayNetwork(delay);
        times[at]?.push(...(await tab.timeItems(ITEMS_PER_ROUND, 500, { steady: true })).next);
      } finally {
        await tab.close();
      }
    }
  }
  return times;
}

/** With a long delay on every response, the extra time until the item shows says how many of them came in a row. */
async function countRoundTrips(page: string): Promise<number> {
  const timeOpening = async (delay: number): Promise<number> => {
    const tab = await openAnnotatorTab('', []);
    await tab.delayNetwork(delay);
    return measureMs(() => tab.visit(page)).finally(() => tab.close());
  };
  return Math.round(((await timeOpening(3 * SLOW_MS)) - (await timeOpening(SLOW_MS))) / (2 * SLOW_MS));
}

async function compareHelpWithNode(): Promise<number> {
  const time = (...args: string[]): Promise<number> =>
    measureMedianMs(() => Promise.resolve(execFileSync(process.execPath, args)), 15);
  return (await time(HEDDLE, '--help')) / (await time('-e', '0'));
}

export async function* realItemFigures(): AsyncGenerator<Figure> {
  yield {
    what: 'heddle --help against a bare start of node',
    value: await compareHelpWithNode(),
    unit: '×',
    budget: 3,
  };
  mkdirSync('.cache', { recursive: true });
  const dataDir = mkdtempSync('.cache/items-');
  const server = await startServer(['--data', dataDir]);
  try {
    const api = new Api(server.url, '');
    const lines = await createQueueOf(api, server.url, 0, (number) => ({
      messages: [{ role: 'user', content: `Ticket ${number}: Where is it?` }],
    }));
    const runs = await createQueueOf(api, server.url, CALLS, agentRun);
    yield {
      what: 'Round trips in a row from a cold link to its item',
      value: await countRoundTrips(lines),
      unit: '',
      budget: 3,
    };
    const [short = [], long = [], slow = []] = await timeCases([
      { page: lines, delay: 0 },
      { page: runs, delay: 0 },
      { page: runs, delay: SLOW_MS },
    ]);
    const size = Math.round(JSON.stringify(agentRun(0)).length / 1000);
    yield { what: 'Enter to next item painted, one-line items, p50', value: percentile(short, 0.5), unit: 'ms' };
    yield {
      what: `Agent runs of ${size} KB against that, p50`,
      value: percentile(long, 0.5) / percentile(short, 0.5),
      unit: '×',
      budget: 1.3,
    };
    yield { what: 'Enter to next item painted, agent runs, p95', value: percentile(long, 0.95), unit: 'ms' };
    yield {
      what: 'With 1 s of network delay against that, p95',
      value: percentile(slow, 0.95) / percentile(long, 0.95),
      unit: '×',
      budget: 1.3,
    };
  } finally {
    await server.stop();
    rmSync(dataDir, { recursive: true, force: true });
  }
}
