import sql, { type Sql } from 'sql-template-tag';
import { NO_SUBMISSION } from '../../../../domain/queues/revising.ts';
import type { ActorAndTime } from '../../interfaces/arguments.ts';
import type { FollowUpStore } from '../../interfaces/follow-up-store.ts';
import type { ItemKey } from '../../interfaces/item-store.ts';
import type { QueueKey } from '../../interfaces/queue-store.ts';
import type { Submission } from '../../interfaces/work-store.ts';
import { unseenWork } from '../../refusals.ts';
import { checkRevision, checkSubmissionId } from '../../rules/submissions.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import type { Connection } from '../connection.ts';
import { isInQueue } from '../items/item-states.ts';
import { readItemsById } from '../items/read-items.ts';
import { isQueue } from '../queues/queues.ts';
import { IS_RECORD, LAST_SUBMISSION_ID, progressId, type ProgressRow, selectProgress } from './progress.ts';

function entries(queue: QueueKey): Sql {
  return sql`follow_ups FINAL WHERE ${isInQueue(queue)} AND state <> 'ended'`;
}

/** Selects the entries whose completion counts and whose item is in the queue. `whose` may read `annotator_id`. */
function activeEntries(queue: QueueKey, whose: Sql = sql`true`): Sql {
  return sql`${entries(queue)} AND ${whose}
    AND (item_id, annotator_id) IN (SELECT item_id, annotator_id FROM ${PROGRESS} WHERE ${isInQueue(queue)} AND ${whose} AND counted)
    AND item_id NOT IN (SELECT id FROM annotation_queue_items WHERE ${isInQueue(queue)} AND deleted_at IS NOT NULL)`;
}

function setState(db: Connection, selected: Sql, state: 'due' | 'skipped'): Promise<void> {
  return db.run(sql`
    INSERT INTO follow_ups SELECT project_id, queue_id, annotator_id, position, item_id, call_id, ${state} FROM ${selected}
    SETTINGS insert_deduplicate = 0`);
}

/** An UPDATE repeats `checkRevision` as its condition, because another device's submission may arrive in between. */
function seesAllWork({ basedOn }: Pick<Submission, 'basedOn'>): Sql {
  if (basedOn === undefined) return sql`true`;
  return sql`(annotation_state = 'in_progress' OR ifNull(${LAST_SUBMISSION_ID}, ${NO_SUBMISSION}) = ${basedOn ?? ''})`;
}

async function skipFollowUp(
  db: Connection,
  key: ItemKey,
  skip: Pick<Submission, 'id' | 'basedOn'>,
  { userId }: ActorAndTime,
): Promise<{ counted: boolean }> {
  const isOwn = sql`id = ${progressId(key.item_id, userId)} AND ${IS_RECORD}`;
  const isLogged = sql`annotator_id = ${userId} AND has(submission_ids, ${skip.id})`;
  const toResult = (row: ProgressRow): { counted: boolean } => ({
    counted: row.submissions_counted[row.submission_ids.indexOf(skip.id)] === true,
  });
  const rows = await selectProgress(db, sql`${isInQueue(key)} AND (${isOwn} OR ${isLogged})`);
  const earlier = rows.find((row) => row.submission_ids.includes(skip.id));
  checkSubmissionId(skip.id, key.item_id, earlier);
  if (earlier) return toResult(earlier);
  checkRevision(skip, rows[0]);
  // The entry is changed first, so that an interrupted skip is finished by its repeat.
  await setState(db, sql`${entries(key)} AND annotator_id = ${userId} AND item_id = ${key.item_id}`, 'skipped');
  // The mark of a requeued completion is its number of submissions, and this one must not make it stale.
  await db.run(sql`
    UPDATE ${PROGRESS} SET submission_ids = arrayPushBack(submission_ids, ${skip.id}),
      submissions_counted = arrayPushBack(submissions_counted, counted), requeued_after = requeued_after + 1
    WHERE ${isInQueue(key)} AND ${isOwn} AND NOT has(submission_ids, ${skip.id}) AND ${seesAllWork(skip)}`);
  const [logged] = await selectProgress(db, sql`${isInQueue(key)} AND ${isOwn} AND ${isLogged}`);
  if (!logged) throw unseenWork();
  return toResult(logged);
}

export function followUpStore(db: Connection): FollowUpStore {
  return {
    list: (queue, positions) =>
      db.all(sql`
        SELECT annotator_id, position FROM ${entries(queue)} AND ${positions ? sql`toString(position) IN (${positions})` : sql`true`}`),
    change: ({ project_id, queue_id }, { add, remove }) =>
      db.insert('follow_ups', [
        ...remove.map((entry) => ({ project_id, queue_id, ...entry, state: 'ended' })),
        ...add.map((entry) => ({ project_id, queue_id, ...entry, state: 'due' })),
      ]),
    readListedVersion: (queue) => db.number(sql`SELECT listed_version FROM annotation_queues WHERE ${isQueue(queue)}`),
    setListedVersion: (queue, version) =>
      db.run(sql`UPDATE annotation_queues SET listed_version = ${version} WHERE ${isQueue(queue)}`),
    count: async (queue) => {
      // The first query spares a queue without follow-ups the pass over its progress rows.
      if ((await db.number(sql`SELECT 1 FROM ${entries(queue)} LIMIT 1`)) === 0) return [];
      return db.all(sql`
        SELECT annotator_id, countIf(state = 'due') AS due, countIf(state = 'skipped') AS skipped
        FROM ${activeEntries(queue)} GROUP BY annotator_id`);
    },
    findDue: async (queue, annotatorId, which) => {
      const rest =
        'among' in which
          ? sql`AND item_id IN (${which.among}) ORDER BY position`
          : sql`ORDER BY position LIMIT ${which.limit}`;
      const ids = await db.column<string>(sql`
        SELECT item_id FROM ${activeEntries(queue, sql`annotator_id = ${annotatorId}`)} AND state = 'due' ${rest}`);
      return readItemsById(db, queue, ids);
    },
    skip: (...args) => skipFollowUp(db, ...args),
    reopenSkips: async (queue, annotatorId) => {
      const skipped = sql`${activeEntries(queue, sql`annotator_id = ${annotatorId}`)} AND state = 'skipped'`;
      const count = await db.number(sql`SELECT count() FROM ${skipped}`);
      if (count > 0) await setState(db, skipped, 'due');
      return count;
    },
  };
}
