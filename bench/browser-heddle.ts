// Opens and reads Heddle's annotator page for the browser benchmarks.
import { z } from 'zod';
import type { JsonObject } from '../src/domain/json/json.ts';
import { objectRef } from '../src/domain/refs.ts';
import { Tab } from './browser-tab.ts';
import { PROJECT } from './data.ts';
import type { Api } from './server.ts';

const stats = z.object({ stats: z.tuple([z.object({ done_items: z.number() })]) });

export function openAnnotatorTab(apiKey: string, answerKeys: string[]): Promise<Tab> {
  const controls = { answerKeys, submitKey: 'Enter', item: 'section[aria-label=Call]', chosen: '[aria-checked=true]' };
  return Tab.open(controls, { Authorization: `Bearer ${apiKey}` });
}

export function annotatePageUrl(url: string, queueId: string): string {
  return `${url}/${PROJECT}/queues/${queueId}/annotate`;
}

export async function countDoneItems(api: Api, queueId: string): Promise<number> {
  const reply = await api.post('/annotation_queues/stats', { queue_ids: [queueId] });
  return stats.parse(JSON.parse(reply)).stats[0].done_items;
}

export async function createOneQuestionQueue(
  api: Api,
  name: string,
  schema: JsonObject,
  call_ids: string[],
): Promise<string> {
  const obj = {
    project_id: PROJECT,
    object_id: name,
    val: { name, field_schema: schema },
    builtin_object_class: 'AnnotationSpec',
  };
  const { digest } = z.object({ digest: z.string() }).parse(JSON.parse(await api.post('/obj/create', { obj })));
  const made = await api.post('/annotation_queues', { name, scorer_refs: [objectRef(PROJECT, name, digest)] });
  const { id } = z.object({ id: z.string() }).parse(JSON.parse(made));
  await api.post(`/annotation_queues/${id}/items`, { call_ids, display_fields: ['inputs.messages', 'output'] });
  return id;
}
