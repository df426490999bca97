// Measures what rules and a judge's run cost the work beside them.
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { objectRef } from '../src/domain/refs.ts';
import { splitIntoChunks } from '../src/server/store/chunks.ts';
import { completion, startStandIn } from '../src/server/testing/stand-in-server.ts';
import { timeAnnotators, warmUpAnnotators } from './annotators.ts';
import { callId, PROJECT } from './data.ts';
import { type Figure, percentile } from './figures.ts';
import { INGESTED_CALLS, timeIngest } from './ingest.ts';
import type { SeededData } from './seed.ts';
import { onSeededServer } from './server-figures.ts';
import { Api, type Server } from './server.ts';

const RULES = 20;
const INGEST_ROUNDS = 3;
const JUDGED_CALLS = 10_000;
const SECONDS = 20;

const created = z.object({ id: z.string() });
const job = z.object({ state: z.string(), progress: z.object({ done: z.number() }) });

export async function* jobFigures(calls: number): AsyncGenerator<Figure> {
  yield* onSeededServer(calls, ruleFigures);
  const model = await startStandIn(() => completion({ reason: 'The reply answers the question.', value: true }));
  try {
    yield* onSeededServer(calls, judgeRunFigures, { HEDDLE_LLM_URL: model.url });
  } finally {
    model.close();
  }
}

async function createQueue(api: Api, name: string, scorer_refs: string[]): Promise<string> {
  const { id } = created.parse(JSON.parse(await api.post('/annotation_queues', { name, scorer_refs })));
  return `/annotation_queues/${id}`;
}

/** Rounds with the rules paused and running take turns, so that a slow minute does not fall on one side alone. */
async function* ruleFigures({ url }: Server, seeded: SeededData): AsyncGenerator<Figure> {
  const api = new Api(url, seeded.manager);
  const queue = await createQueue(api, 'Filled by rules', seeded.scorerRefs);
  const rules: string[] = [];
  while (rules.length < RULES) {
    const query = { $expr: { $eq: [{ $getField: 'inputs.model' }, { $literal: `model-${rules.length % 4}` }] } };
    const settings = { query, sample_rate: 0.05, daily_limit: 100, display_fields: ['inputs', 'output'] };
    rules.push(`${queue}/rules/${created.parse(JSON.parse(await api.post(`${queue}/rules`, settings))).id}`);
  }
  let next = seeded.calls;
  const timeRound = async (paused: boolean): Promise<number> => {
    for (const rule of rules) await api.put(rule, { paused });
    await sleep(2000);
    return timeIngest(api, (next += INGESTED_CALLS));
  };
  await timeRound(true);
  const ratios: number[] = [];
  while (ratios.length < INGEST_ROUNDS) ratios.push((await timeRound(false)) / (await timeRound(true)));
  yield {
    what: `Ingest with ${RULES} rules against none, in time`,
    value: percentile(ratios, 0.5),
    unit: '×',
    budget: 1.1,
  };
}

async function* judgeRunFigures({ url }: Server, seeded: SeededData): AsyncGenerator<Figure> {
  const api = new Api(url, seeded.manager);
  const queue = await createQueue(api, 'Judged', seeded.scorerRefs);
  const call_ids = Array.from({ length: JUDGED_CALLS }, (_, number) => callId(number));
  for (const some of splitIntoChunks(call_ids, 1000)) {
    await api.post(`${queue}/items`, { call_ids: some, display_fields: ['inputs', 'output'] });
  }
  const val = { name: 'Correct', scorer_ref: seeded.scorerRefs[0], model: 'stand-in', prompt: 'Is the reply correct?' };
  const obj = { project_id: PROJECT, object_id: 'correct-judge', val, builtin_object_class: 'Judge' };
  const { digest } = z.object({ digest: z.string() }).parse(JSON.parse(await api.post('/obj/create', { obj })));
  const team = await warmUpAnnotators(url, seeded);

  const started = performance.now();
  const run = await api.post(`${queue}/judge_runs`, { judge_ref: objectRef(PROJECT, obj.object_id, digest) });
  const jobPath = `/jobs/${z.object({ job_id: z.string() }).parse(JSON.parse(run)).job_id}`;
  const times = await timeAnnotators(team, SECONDS);
  const { state, progress } = job.parse(JSON.parse(await api.get(jobPath)));
  if (state !== 'running') throw new Error(`The run was ${state} before the annotators had finished.`);
  const during = `during a judge's run over ${JUDGED_CALLS.toLocaleString('en')} calls`;
  yield { what: `Submit plus claim ${during}, p50`, value: percentile(times, 0.5), unit: 'ms' };
  yield { what: `Submit plus claim ${during}, p99`, value: percentile(times, 0.99), unit: 'ms', budget: 50 };
  yield { what: 'Meanwhile, the run', value: (progress.done / (performance.now() - started)) * 1000, unit: 'calls/s' };
}
