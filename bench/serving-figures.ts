// Turns on every setting that decides where labels go, in the main queue.
import { z } from 'zod';
import { timeAnnotators, warmUpAnnotators } from './annotators.ts';
import { type Figure, measureMedianMs, measureMs, percentile } from './figures.ts';
import type { SeededData } from './seed.ts';
import { Api, type Server } from './server.ts';

const SECONDS = 20;
const SETTINGS = { order: 'random', annotators_per_item: 2, overlap_share: 0.2, tie_break: true, gold_rate: 0.1 };
const grid = z.object({ rows: z.array(z.object({ id: z.string() })) });

export async function* servingFigures({ url }: Server, seeded: SeededData): AsyncGenerator<Figure> {
  const api = new Api(url, seeded.manager);
  const queue = `/annotation_queues/${seeded.queueId}`;
  const before = await timeAnnotators(await warmUpAnnotators(url, seeded), SECONDS / 2);
  yield { what: 'Submit plus claim with the default settings, p50', value: percentile(before, 0.5), unit: 'ms' };
  const item_ids = grid.parse(JSON.parse(await api.post(`${queue}/items/grid`))).rows.map(({ id }) => id);
  await api.post(`${queue}/rulings`, { item_ids, scorer_ref: seeded.scorerRefs[0], value: true });
  await api.post(`${queue}/items/gold`, { item_ids });
  const changeMs = await measureMs(() => api.put(queue, SETTINGS));
  yield { what: 'Turn on random order, overlap and tie-breaks', value: changeMs, unit: 'ms' };
  const times = await timeAnnotators(await warmUpAnnotators(url, seeded), SECONDS);
  yield { what: 'With those and 100 gold items: submit plus claim, p50', value: percentile(times, 0.5), unit: 'ms' };
  yield { what: 'With those: submit plus claim, p99', value: percentile(times, 0.99), unit: 'ms', budget: 20 };
  const resultsMs = await measureMedianMs(() => api.get(`${queue}/results`), 3);
  yield { what: 'With those: Results for the queue', value: resultsMs, unit: 'ms', budget: 1000 };
}
