// Measures heddle and Label Studio, one after the other, with the same items, question and browser.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { conversation } from '../data.ts';
import { type Figure, measureMs, percentile } from '../figures.ts';
import type { BenchmarkedProduct } from './benchmarked-product.ts';
import { startHeddle } from './heddle.ts';
import { startLabelStudio } from './label-studio.ts';

const ITEMS = 10_000;
const WARM_UP_ITEMS = 5;
const TIMED_ITEMS = 20;
const DELAYS_MS = [0, 100];
/** The pause after each paint, so that a key never finds a product still busy with the previous key. */
const PAUSE_MS = 500;

const inputs = z.object({ messages: z.array(z.object({ content: z.string() })) });

function row(number: number): object {
  const call = conversation(number);
  const [system, question] = inputs.parse(call.inputs).messages.map(({ content }) => content);
  return { system, question, reply: call.output };
}

interface Times {
  importMs: number;
  /** The median time to the next item at each delay. */
  medians: number[];
}

async function* measureProduct(product: BenchmarkedProduct, json: string): AsyncGenerator<Figure, Times> {
  const figure = (what: string, value: number, unit: string): Figure => ({
    what: `${product.name}: ${what}`,
    value,
    unit,
  });
  yield figure('memory before the import', product.peakMegabytes(), 'MB');
  const importMs = await measureMs(() => product.importItems(json));
  yield figure(`import ${ITEMS.toLocaleString('en')} items`, importMs / 1000, 's');

  const medians: number[] = [];
  const tab = await product.openTab();
  try {
    await tab.timeItems(WARM_UP_ITEMS, PAUSE_MS);
    for (const delay of DELAYS_MS) {
      await tab.delayNetwork(delay);
      const { next } = await tab.timeItems(TIMED_ITEMS, PAUSE_MS);
      medians.push(percentile(next, 0.5));
      yield figure(`key to next item, ${delay} ms of delay, p50`, percentile(next, 0.5), 'ms');
      yield figure(`key to next item, ${delay} ms of delay, p95`, percentile(next, 0.95), 'ms');
    }
    await sleep(PAUSE_MS);
    tab.confirmSaved(await product.itemsDone());
  } finally {
    await tab.close();
  }
  yield figure("the server's peak memory", product.peakMegabytes(), 'MB');
  return { importMs, medians };
}

async function* run(
  start: (dataDir: string) => Promise<BenchmarkedProduct>,
  json: string,
): AsyncGenerator<Figure, Times> {
  mkdirSync('.cache/bench', { recursive: true });
  const dataDir = mkdtempSync(resolve('.cache/bench/peer-'));
  const product = await start(dataDir);
  try {
    return yield* measureProduct(product, json);
  } finally {
    await product.stop();
    rmSync(dataDir, { recursive: true, force: true });
  }
}

export async function* peerFigures(): AsyncGenerator<Figure> {
  const json = JSON.stringify(Array.from({ length: ITEMS }, (_, number) => row(number)));
  const theirs = yield* run(startLabelStudio, json);
  const ours = yield* run(startHeddle, json);
  yield {
    what: "Heddle's lead in the import",
    value: theirs.importMs / ours.importMs,
    unit: '×',
    budget: 2,
    atLeast: true,
  };
  for (const [at, delay] of DELAYS_MS.entries()) {
    const what = `Heddle's lead to the next item, ${delay} ms of delay, p50`;
    yield {
      what,
      value: (theirs.medians[at] ?? NaN) / (ours.medians[at] ?? NaN),
      unit: '×',
      budget: 30,
      atLeast: true,
    };
  }
}
