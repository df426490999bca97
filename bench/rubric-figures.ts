// Changes the rubric of the main queue while its annotators work. Every completion comes back as a follow-up.
import { z } from 'zod';
import { objectRef } from '../src/domain/refs.ts';
import { timeAnnotators, warmUpAnnotators } from './annotators.ts';
import { PROJECT } from './data.ts';
import { type Figure, measureMs, percentile } from './figures.ts';
import type { SeededData } from './seed.ts';
import { Api, type Server } from './server.ts';

const SECONDS = 3;

async function createChoice(api: Api, name: string, options: string[]): Promise<string> {
  const val = { name, field_schema: { type: 'string', enum: options } };
  const obj = { project_id: PROJECT, object_id: name, val, builtin_object_class: 'AnnotationSpec' };
  const { digest } = z.object({ digest: z.string() }).parse(JSON.parse(await api.post('/obj/create', { obj })));
  return objectRef(PROJECT, name, digest);
}

export async function* rubricFigures({ url }: Server, seeded: SeededData): AsyncGenerator<Figure> {
  const api = new Api(url, seeded.manager);
  const problem = await createChoice(api, 'problem', ['None', 'Style', 'Facts']);
  const change = {
    scorer_refs: [
      ...seeded.scorerRefs.map((ref) => (ref.includes('/problem:') ? problem : ref)),
      await createChoice(api, 'severity', ['Low', 'High']),
    ],
    carry: { [problem]: [{ from: 'Tone', to: 'Style' }] },
  };
  const team = await warmUpAnnotators(url, seeded);
  const [changeMs, times] = await Promise.all([
    measureMs(() => api.post(`/annotation_queues/${seeded.queueId}/rubric`, change)),
    timeAnnotators(team, SECONDS),
  ]);
  const items = (seeded.calls / 10).toLocaleString('en');
  yield { what: `Change the rubric of ${items} half-done items`, value: changeMs, unit: 'ms', budget: 3000 };
  yield { what: 'Submit plus claim during that change, p99', value: percentile(times, 0.99), unit: 'ms', budget: 50 };
}
