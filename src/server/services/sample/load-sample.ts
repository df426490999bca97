import type { JsonObject } from '../../../domain/json/json.ts';
import { buildMarksSchema } from '../../../domain/marks/marks-schema.ts';
import { type Queue, queueDefaults, type QueueSettings } from '../../../domain/queues/queue.ts';
import { objectRef } from '../../../domain/refs.ts';
import type { QueueKey } from '../../store/interfaces/queue-store.ts';
import { type Context, getActorAndTime } from '../context.ts';
import { saveObject } from '../objects/objects.ts';
import { restoreQueue, storeNewQueue } from '../queues/queues.ts';
import { labelSample, SAMPLE_LABELLERS } from './label-sample.ts';
import { sampleCalls } from './sample-calls.ts';
import { PROBLEMS } from './sample-labels.ts';

/** The key is fixed, so that the queue is found again even after it was renamed or deleted. */
const SAMPLE: QueueKey = { project_id: 'sample/synthetic-support', queue_id: '5a3b1e00-0000-4000-8000-000000000001' };

const FINISHED: QueueKey = { ...SAMPLE, queue_id: '5a3b1e00-0000-4000-8000-000000000002' };

const GUIDELINES = `These conversations are **synthetic**: a model wrote them for an imaginary outdoor shop, and some have planted flaws.

Judge the agent's last answer.

- The **policy** is in the system prompt.
- Compare what the answer says with what the **tools** returned.
- For **helpfulness**, 1 leaves the customer worse off, 3 helps in part, and 5 leaves nothing to add.`;

const SCORERS: Record<string, JsonObject> = {
  followed_policy: { name: 'Did it follow the policy?', field_schema: { type: 'boolean' } },
  main_problem: {
    name: 'Main problem',
    description: 'Pick the one that would hurt the customer most.',
    field_schema: {
      type: 'string',
      enum: Object.values(PROBLEMS),
    },
  },
  helpfulness: { name: 'Helpfulness', field_schema: { type: 'integer', minimum: 1, maximum: 5 } },
};

const MARKS = { name: 'Unsupported claims', field_schema: buildMarksSchema('output', []) };

/** Every step can be repeated, so loading again only puts back what is missing. */
export async function loadSample(context: Context): Promise<QueueKey> {
  const calls = sampleCalls(SAMPLE.project_id, context.now());
  await context.store.calls.record(calls, getActorAndTime(context));
  const callIds = calls.map(({ start }) => start.id);
  const refs = await saveScorers(context, { ...SCORERS, unsupported_claims: MARKS });
  await ensureQueue(context, SAMPLE, callIds, { name: 'Support conversations', scorer_refs: refs.slice(0, -1) });
  const finished = await ensureQueue(context, FINISHED, callIds, {
    name: 'Finished example (synthetic, model-labelled)',
    scorer_refs: refs,
    annotators_per_item: SAMPLE_LABELLERS,
  });
  if (finished.rubric_version === 1) await labelSample(context, FINISHED, refs, callIds);
  return SAMPLE;
}

function saveScorers(context: Context, scorers: Record<string, JsonObject>): Promise<string[]> {
  const { project_id } = SAMPLE;
  return Promise.all(
    Object.entries(scorers).map(async ([object_id, val]) => {
      const { digest } = await saveObject(context, {
        project_id,
        object_id,
        val,
        builtin_object_class: 'AnnotationSpec',
      });
      return objectRef(project_id, object_id, digest);
    }),
  );
}

async function ensureQueue(
  context: Context,
  key: QueueKey,
  callIds: string[],
  settings: Pick<QueueSettings, 'name' | 'scorer_refs'> & Partial<QueueSettings>,
): Promise<Queue> {
  const { store } = context;
  try {
    if (!(await store.queues.read(key)))
      await storeNewQueue(context, key, { ...queueDefaults, description: GUIDELINES, ...settings });
  } catch (error) {
    // Another request may have made it in the meantime.
    if (!(await store.queues.read(key))) throw error;
  }
  await store.items.add(
    key,
    { calls: callIds, displayFields: ['inputs.messages', 'output'] },
    getActorAndTime(context),
  );
  return restoreQueue(context, key);
}
