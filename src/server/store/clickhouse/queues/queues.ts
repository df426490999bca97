import sql, { join, raw, type Sql } from 'sql-template-tag';
import { stringifyJson } from '../../../../domain/json/json-text.ts';
import { sameSlotSettings } from '../../../../domain/queues/item-slots.ts';
import { type Queue, type QueueStats, toQueueKey } from '../../../../domain/queues/queue.ts';
import type {
  QueueEdit,
  QueueKey,
  QueueStore,
  QueueUpdate,
  RubricChange,
  ScorerSet,
} from '../../interfaces/queue-store.ts';
import { queuesOrder } from '../../query/queues-query.ts';
import { isInOverlapSql } from '../../query/serving.ts';
import { noSuchQueue, rubricChanged, scorersLocked } from '../../refusals.ts';
import { parseHistory, planHistory } from '../../rules/queue-history.ts';
import { planScorerChange } from '../../rules/queues.ts';
import { andConditions } from '../../sql/clauses.ts';
import { isJsonSetting, parseQueueColumns, type QueueColumns, toSettingsColumn } from '../../sql/queue-row.ts';
import { type Connection, pagingClause, timeSql } from '../connection.ts';
import { type InsertAttempt, nextInsertAttempt } from '../engine/insert-attempts.ts';
import { visibleFeedback } from '../feedback/visible-feedback.ts';
import { isInSameQueue } from '../items/item-scopes.ts';
import { closeTieBreaks, itemsWithStates } from '../items/item-states.ts';
import { ensureProject } from '../projects.ts';

const SELECT = sql`SELECT * EXCEPT (former_scorers, listed_version, rubric_changes, guidelines_changes) FROM annotation_queues`;

export const isQueue = (key: QueueKey): Sql => sql`project_id = ${key.project_id} AND id = ${key.queue_id}`;

async function readQueues(db: Connection, keys: QueueKey[]): Promise<(key: QueueKey) => Queue | undefined> {
  const rows = await db.all<QueueColumns>(sql`${SELECT}
    WHERE project_id IN (${[...new Set(keys.map((key) => key.project_id))]}) AND id IN (${[...new Set(keys.map((key) => key.queue_id))]})`);
  const queues = rows.map(parseQueueColumns);
  return (key) => queues.find((queue) => isInSameQueue(toQueueKey(queue), key));
}

export function readQueue(db: Connection, key: QueueKey): Promise<Queue | undefined> {
  return db.batch(readQueues, key);
}

export async function requireQueue(db: Connection, key: QueueKey): Promise<Queue> {
  const queue = await readQueue(db, key);
  if (!queue) throw noSuchQueue(key.queue_id);
  return queue;
}

async function hasAnswers(db: Connection, key: QueueKey): Promise<boolean> {
  const rows = visibleFeedback(key.project_id, sql`queue_id = ${key.queue_id}`);
  return (await db.number(sql`SELECT 1 FROM ${rows} WHERE annotation_ref IS NOT NULL LIMIT 1`)) > 0;
}

export async function readRubricChanges(db: Connection, key: QueueKey): Promise<RubricChange[]> {
  return parseHistory(
    await db.column(sql`SELECT arrayJoin(rubric_changes) FROM annotation_queues WHERE ${isQueue(key)}`),
  );
}

async function updateQueue(
  db: Connection,
  key: QueueKey,
  changes: QueueUpdate,
  now: string,
  edit?: QueueEdit,
): Promise<void> {
  const before = await requireQueue(db, key);
  const { rubric, guidelines } = planHistory(before, changes, now, edit);
  const { needsUnansweredQueue, replaced } = planScorerChange(before, changes, edit);
  if (needsUnansweredQueue && (await hasAnswers(db, key))) throw scorersLocked();
  // The keys are names of queue settings, never a user's text.
  const sets = Object.entries(changes)
    .filter(([name]) => !isJsonSetting(name))
    .map(([name, value]) => sql`${raw(name)} = ${name === 'deleted_at' ? timeSql(changes.deleted_at ?? null) : value}`);
  if (Object.keys(changes).some(isJsonSetting))
    sets.push(sql`settings = ${toSettingsColumn({ ...before, ...changes })}`);
  if (replaced) sets.push(sql`former_scorers = arrayPushFront(former_scorers, ${JSON.stringify(replaced)})`);
  if (guidelines) sets.push(sql`guidelines_changes = arrayPushBack(guidelines_changes, ${stringifyJson(guidelines)})`);
  if (rubric)
    sets.push(
      sql`rubric_version = ${rubric.version}, rubric_changes = arrayPushBack(rubric_changes, ${stringifyJson(rubric)})`,
    );
  // The JSON settings hold the conditions, so even a change of another setting must not overwrite a newer rubric.
  await db.run(sql`
    UPDATE annotation_queues SET ${join([...sets, sql`updated_at = ${timeSql(now)}`])}
    WHERE ${isQueue(key)} AND rubric_version = ${before.rubric_version}`);
  if (before.tie_break && !sameSlotSettings(before, { ...before, ...changes }))
    await closeTieBreaks(db, key, sql`true`);
  if (rubric) {
    if (!(await readRubricChanges(db, key)).some(({ id }) => id === rubric.id)) throw rubricChanged();
  } else if ((await requireQueue(db, key)).rubric_version !== before.rubric_version) {
    await updateQueue(db, key, changes, now, edit);
  }
}

async function readQueueStats(db: Connection, projectId: string, queueIds: string[]): Promise<QueueStats[]> {
  const isInOverlap = isInOverlapSql(sql`toInt64(i.position)`, sql`q.seed`, sql`q.share`);
  const slots = sql`if(i.gold_rank > 0, 0, if(${isInOverlap}, q.annotators, 1) + (i.tied AND q.tie_break))`;
  const rows = await db.all<QueueStats>(sql`
    SELECT i.queue_id AS queue_id, count() AS total_items, countIf(s.worked) AS completed_items,
      countIf(s.completions >= ${slots}) AS done_items,
      countIf(s.completions > 0 AND s.completions < ${slots}) AS started_items,
      countIf(s.completions = 0 AND s.skipped AND i.gold_rank = 0) AS skipped_items
    FROM ${itemsWithStates(sql`project_id = ${projectId} AND queue_id IN (${queueIds})`)}
    JOIN (SELECT id, annotators_per_item AS annotators, reinterpretAsUInt32(right(id, 4)) AS seed,
        if(JSONHas(settings, 'overlap_share'), JSONExtractFloat(settings, 'overlap_share'), 1) AS share,
        JSONExtractBool(settings, 'tie_break') AS tie_break
      FROM annotation_queues WHERE project_id = ${projectId}) AS q ON q.id = i.queue_id
    GROUP BY i.queue_id`);
  const zeros = { total_items: 0, completed_items: 0, done_items: 0, started_items: 0, skipped_items: 0 };
  return queueIds.map((id) => rows.find((row) => row.queue_id === id) ?? { queue_id: id, ...zeros });
}

export function queueStore(db: Connection): QueueStore {
  return {
    create: async (queue) => {
      await ensureProject(db, queue.project_id, queue.created_at);
      // The sample queue has a fixed id, which is used again after its project has been erased.
      const stored = sql`SELECT count() FROM annotation_queues WHERE project_id = ${queue.project_id} AND id = ${queue.id}`;
      let attempt: InsertAttempt | undefined;
      do {
        attempt = nextInsertAttempt(queue.id, attempt);
        await db.insert(
          'annotation_queues',
          [{ ...queue, settings: toSettingsColumn(queue) }],
          attempt.deduplicationToken,
        );
      } while ((await db.number(stored)) === 0);
    },
    read: (key) => readQueue(db, key),
    query: async (query) => {
      const named = query.name ? sql`name ILIKE ${`%${query.name.replaceAll('\\', '\\\\')}%`}` : undefined;
      const rows =
        await db.all<QueueColumns>(sql`${SELECT} WHERE ${andConditions([sql`project_id = ${query.project_id} AND deleted_at IS NULL`, named])}
        ORDER BY ${queuesOrder(query.sort_by)} ${pagingClause(query)}`);
      return rows.map(parseQueueColumns);
    },
    update: (...args) => updateQueue(db, ...args),
    findWithRubricChanges: (projectId, queueIds) =>
      db.column(
        sql`SELECT id FROM annotation_queues WHERE project_id = ${projectId} AND id IN (${queueIds}) AND rubric_version > 1`,
      ),
    readRubricChanges: (key) => readRubricChanges(db, key),
    readGuidelinesChanges: async (key) =>
      parseHistory(
        await db.column(sql`SELECT arrayJoin(guidelines_changes) FROM annotation_queues WHERE ${isQueue(key)}`),
      ),
    readFormerScorers: async (key) => {
      const sets = await db.column<string>(
        sql`SELECT arrayJoin(former_scorers) FROM annotation_queues WHERE ${isQueue(key)}`,
      );
      // The cast is safe, because `updateQueue` wrote the texts.
      return sets.map((text) => JSON.parse(text) as ScorerSet);
    },
    hasAnswers: (key) => hasAnswers(db, key),
    readStats: (...args) => readQueueStats(db, ...args),
  };
}
