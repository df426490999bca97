// A queue that asks three people about each item, for many annotators.
import sql from 'sql-template-tag';
import { SOLO_USER } from '../src/domain/accounts/roles.ts';
import { type Context, getActorAndTime, openServices } from '../src/server/services/context.ts';
import { createQueue } from '../src/server/services/queues/queues.ts';
import { splitIntoChunks } from '../src/server/store/chunks.ts';
import type { Connection } from '../src/server/store/clickhouse/connection.ts';
import { PROGRESS } from '../src/server/store/sql/clauses.ts';
import { callId, loggedCall, PROJECT } from './data.ts';
import { createPeople, saveScorers, type SeededData } from './seed.ts';

export const SLOTS = 3;
export const FIRST_ITEMS = 20_000;
export const ALL_ITEMS = 120_000;
const ANNOTATORS = 600;

export type Company = Omit<SeededData, 'dataDir' | 'calls'>;

/** Writes all the calls to SQLite, and puts the first of them in the queue. */
export async function seedCompany(dataDir: string): Promise<Company> {
  const context: Context = { ...(await openServices({ dataDir })), user: SOLO_USER };
  const { store } = context;
  const numbers = Array.from({ length: ALL_ITEMS }, (_, number) => number);
  for (const some of splitIntoChunks(numbers, 10_000))
    await store.calls.record(some.map(loggedCall), getActorAndTime(context));
  const scorerRefs = await saveScorers(context);
  const { id } = await createQueue(context, {
    project_id: PROJECT,
    name: 'Review',
    scorer_refs: scorerRefs,
    annotators_per_item: SLOTS,
  });
  const addition = { calls: numbers.slice(0, FIRST_ITEMS).map(callId), displayFields: ['inputs.messages', 'output'] };
  await store.items.add({ project_id: PROJECT, queue_id: id }, addition, getActorAndTime(context));
  const [manager = '', ...annotators] = (await createPeople(context, ANNOTATORS)).map(({ key }) => key);
  await store.close();
  return { queueId: id, scorerRefs, manager, annotators };
}

/** Finishes the untouched items after position `from` and up to `to`, by writing their rows straight into ClickHouse. */
export async function finishItems(
  db: Connection,
  { queueId, scorerRefs }: Company,
  from: number,
  to: number,
): Promise<void> {
  const work = sql`(
    SELECT project_id, queue_id, id AS item, call_id, concat('earlier-', toString((position + slot) % 200)) AS annotator,
      reinterpretAsUUID(sipHash128(id, slot)) AS attempt
    FROM annotation_queue_items ARRAY JOIN range(${SLOTS}) AS slot
    WHERE queue_id = ${queueId} AND position > ${from} AND position <= ${to}
      AND id NOT IN (SELECT item_id FROM ${PROGRESS} WHERE NOT startsWith(annotator_id, 'earlier-')))`;
  await db.run(sql`
    INSERT INTO ${PROGRESS} (project_id, queue_id, id, item_id, call_id, annotator_id, annotation_state, counted, turn,
      submitted_at, attempt_id, submission_ids, submissions_counted, created_at, updated_at)
    SELECT project_id, queue_id, concat(item, ' ', annotator), item, call_id, annotator, 'completed', true, item,
      now(), attempt, [toString(attempt)], [true], now(), now() FROM ${work}`);
  await db.run(sql`
    INSERT INTO feedback (project_id, queue_id, call_id, id, attempt_id, wb_user_id, feedback_type, annotation_ref, payload)
    SELECT project_id, queue_id, call_id, toString(attempt), attempt, annotator, 'wandb.annotation.correct', ${scorerRefs[0]},
      '{"value":true}' FROM ${work}`);
}
