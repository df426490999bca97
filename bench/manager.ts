// Times the same requests that a manager's pages send.
import { z } from 'zod';
import { type Figure, measureMs, measureMedianMs } from './figures.ts';
import { HUMAN_SCORE, JUDGE_SCORE, type SeededData } from './seed.ts';
import type { Api } from './server.ts';

const withId = z.object({ id: z.string() });

export function callsByScore(api: Api, field: string, least: number): () => Promise<unknown> {
  const query = { $expr: { $gte: [{ $convert: { input: { $getField: field }, to: 'double' } }, { $literal: least }] } };
  const page = { query, sort_by: [{ field, direction: 'desc' }], paths: ['inputs', 'output', field] };
  return () => api.post('/calls/grid', page);
}

export async function* managerFigures(api: Api, { queueId, calls, scorerRefs }: SeededData): AsyncGenerator<Figure> {
  const queue = `/annotation_queues/${queueId}`;
  const items = calls / 10;
  const ms = (what: string, value: number, budget?: number): Figure => ({ what, value, unit: 'ms', budget });
  yield ms('Item grid, first page', await measureMedianMs(() => api.post(`${queue}/items/grid`)), 50);
  yield ms(
    'Item grid, last page',
    await measureMedianMs(() => api.post(`${queue}/items/grid`, { offset: items - 100 })),
    50,
  );
  const listQueues = async (): Promise<unknown> => {
    const lines = (await api.post('/annotation_queues/query')).trim().split('\n');
    return api.post('/annotation_queues/stats', { queue_ids: lines.map((line) => withId.parse(JSON.parse(line)).id) });
  };
  yield ms('The list of 200 queues with progress', await measureMedianMs(listQueues), 50);
  yield ms(
    'Calls filtered and sorted by a human score, first page',
    await measureMedianMs(callsByScore(api, HUMAN_SCORE, 4)),
    200,
  );
  yield ms(
    "Calls filtered and sorted by a judge's score, first page",
    await measureMedianMs(callsByScore(api, JUDGE_SCORE, 0.5)),
    200,
  );
  yield ms('Results for the queue', await measureMedianMs(() => api.get(`${queue}/results`), 3), 1000);

  const { id } = withId.parse(
    JSON.parse(await api.post('/annotation_queues', { name: 'Added', scorer_refs: scorerRefs })),
  );
  const add = (): Promise<unknown> => api.post(`/annotation_queues/${id}/items`, { filter: { op_names: ['agent_3'] } });
  yield ms(`Add ${items.toLocaleString('en')} calls to a queue by filter`, await measureMs(add), 3000);
}
