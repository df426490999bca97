import type { JsonObject } from '../../../domain/json/json.ts';
import { queueDefaults } from '../../../domain/queues/queue.ts';
import { objectRef } from '../../../domain/refs.ts';
import type { QueueKey } from '../../store/interfaces/queue-store.ts';
import { type Context, getActorAndTime } from '../context.ts';
import { saveObject } from '../objects/objects.ts';
import { restoreQueue, storeNewQueue } from '../queues/queues.ts';
import { sampleCalls } from './sample-calls.ts';

/** The key is fixed, so that the queue is found again even after it was renamed or deleted. */
const SAMPLE: QueueKey = { project_id: 'sample/synthetic-support', queue_id: '5a3b1e00-0000-4000-8000-000000000001' };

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
      enum: ['Claims an action it did not take', "Ignores a tool's result", 'Wrong tone', 'None'],
    },
  },
  helpfulness: { name: 'Helpfulness', field_schema: { type: 'integer', minimum: 1, maximum: 5 } },
};

/** Every step can be repeated, so loading again only puts back what is missing. */
export async function loadSample(context: Context): Promise<QueueKey> {
  const { store } = context;
  const calls = sampleCalls(SAMPLE.project_id, context.now());
  await store.calls.record(calls, getActorAndTime(context));
  if (await store.queues.read(SAMPLE)) await restoreQueue(context, SAMPLE);
  else await createSampleQueue(context);
  const addition = { calls: calls.map(({ start }) => start.id), displayFields: ['inputs.messages', 'output'] };
  await store.items.add(SAMPLE, addition, getActorAndTime(context));
  return SAMPLE;
}

async function createSampleQueue(context: Context): Promise<void> {
  const { project_id } = SAMPLE;
  const refs = Object.entries(SCORERS).map(async ([object_id, val]) => {
    const { digest } = await saveObject(context, {
      project_id,
      object_id,
      val,
      builtin_object_class: 'AnnotationSpec',
    });
    return objectRef(project_id, object_id, digest);
  });
  const settings = {
    ...queueDefaults,
    name: 'Support conversations',
    description: GUIDELINES,
    scorer_refs: await Promise.all(refs),
  };
  try {
    await storeNewQueue(context, SAMPLE, settings);
  } catch (error) {
    // Another request may have made it in the meantime.
    if (!(await context.store.queues.read(SAMPLE))) throw error;
  }
}
