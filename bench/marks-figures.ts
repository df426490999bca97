// Compares Enter on a queue that asks for marks with Enter on one that asks a plain question about like calls.
import { z } from 'zod';
import type { JsonObject } from '../src/domain/json/json.ts';
import { buildMarksSchema } from '../src/domain/marks/marks-schema.ts';
import { objectRef } from '../src/domain/refs.ts';
import { annotatePageUrl, openAnnotatorTab } from './browser-heddle.ts';
import { callId, PROJECT } from './data.ts';
import { type Figure, percentile } from './figures.ts';
import type { Api } from './server.ts';

const TIMED_ITEMS = 40;
const PAUSE_MS = 250;

async function createQueue(api: Api, name: string, schema: JsonObject): Promise<string> {
  const obj = {
    project_id: PROJECT,
    object_id: name,
    val: { name, field_schema: schema },
    builtin_object_class: 'AnnotationSpec',
  };
  const { digest } = z.object({ digest: z.string() }).parse(JSON.parse(await api.post('/obj/create', { obj })));
  const made = await api.post('/annotation_queues', { name, scorer_refs: [objectRef(PROJECT, name, digest)] });
  const { id } = z.object({ id: z.string() }).parse(JSON.parse(made));
  const call_ids = Array.from({ length: 2 * TIMED_ITEMS }, (_, number) => callId(number));
  await api.post(`/annotation_queues/${id}/items`, { call_ids, display_fields: ['inputs.messages', 'output'] });
  return id;
}

/** Each item that asks for marks is left with a sentence selected and marked. */
export async function* marksFigures(api: Api, url: string, annotatorKey: string): AsyncGenerator<Figure> {
  const plain = { name: 'plain', schema: { type: 'boolean' }, untimedKeys: [] };
  const marks = { name: 'marks', schema: buildMarksSchema('output', ['Wrong', 'Vague']), untimedKeys: ['v'] };
  for (const [{ name, schema, untimedKeys }, when] of [
    [plain, 'without marks'],
    [marks, 'with marks'],
  ] as const) {
    const tab = await openAnnotatorTab(annotatorKey, ['1']);
    try {
      await tab.visit(annotatePageUrl(url, await createQueue(api, name, schema)));
      const { next } = await tab.timeItems(TIMED_ITEMS, PAUSE_MS, { untimedKeys });
      yield { what: `Enter to next item painted, ${when}, p50`, value: percentile(next, 0.5), unit: 'ms' };
      yield { what: `Enter to next item painted, ${when}, p95`, value: percentile(next, 0.95), unit: 'ms', budget: 33 };
    } finally {
      await tab.close();
    }
  }
}
