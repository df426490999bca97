// Compares Enter on a queue that asks for marks with Enter on one that asks a plain question about like calls.
import { buildMarksSchema } from '../src/domain/marks/marks-schema.ts';
import { annotatePageUrl, createOneQuestionQueue, openAnnotatorTab } from './browser-heddle.ts';
import { callId } from './data.ts';
import { type Figure, percentile } from './figures.ts';
import type { Api } from './server.ts';

const TIMED_ITEMS = 40;
const PAUSE_MS = 250;

/** Each item that asks for marks is left with a sentence selected and marked. */
export async function* marksFigures(api: Api, url: string, annotatorKey: string): AsyncGenerator<Figure> {
  const plain = { name: 'plain', schema: { type: 'boolean' }, untimedKeys: [] };
  const marks = { name: 'marks', schema: buildMarksSchema('output', ['Wrong', 'Vague']), untimedKeys: ['v'] };
  const callIds = Array.from({ length: 2 * TIMED_ITEMS }, (_, number) => callId(number));
  for (const [{ name, schema, untimedKeys }, when] of [
    [plain, 'without marks'],
    [marks, 'with marks'],
  ] as const) {
    const tab = await openAnnotatorTab(annotatorKey, ['1']);
    try {
      await tab.visit(annotatePageUrl(url, await createOneQuestionQueue(api, name, schema, callIds)));
      const { next } = await tab.timeItems(TIMED_ITEMS, PAUSE_MS, { untimedKeys });
      yield { what: `Enter to next item painted, ${when}, p50`, value: percentile(next, 0.5), unit: 'ms' };
      yield { what: `Enter to next item painted, ${when}, p95`, value: percentile(next, 0.95), unit: 'ms', budget: 33 };
    } finally {
      await tab.close();
    }
  }
}
