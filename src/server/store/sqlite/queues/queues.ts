import sql, { type Sql } from 'sql-template-tag';
import type { queryQueues as queryRoute } from '../../../../domain/contract/queues.ts';
import type { ParsedRequestOf } from '../../../../domain/contract/route.ts';
import { stringifyJson } from '../../../../domain/json/json-text.ts';
import type { Queue, QueueStats } from '../../../../domain/queues/queue.ts';
import type {
  GuidelinesChange,
  QueueEdit,
  QueueKey,
  QueueUpdate,
  RubricChange,
  ScorerSet,
} from '../../interfaces/queue-store.ts';
import { queuesOrder } from '../../query/queues-query.ts';
import { noSuchQueue, scorersLocked } from '../../refusals.ts';
import { parseHistory, planHistory } from '../../rules/queue-history.ts';
import { planScorerChange } from '../../rules/queues.ts';
import { andConditions } from '../../sql/clauses.ts';
import { parseQueueColumns, type QueueColumns, toSettingsColumn } from '../../sql/queue-row.ts';
import { type Connection, pagingClause, parseList, sqlList } from '../connection.ts';
import { likeInAnyCase } from '../engine/text-match.ts';
import { applySettingsToItems, slotsSql } from '../items/serving-columns.ts';
import { ensureProject } from '../projects.ts';

type ListColumn = 'scorer_refs' | 'optional_scorer_refs' | 'annotator_ids';
type QueueRow = Omit<QueueColumns, ListColumn | 'blind' | 'show_trace'> &
  Record<ListColumn, string> &
  Record<'blind' | 'show_trace', number>;

const CHANGEABLE = sql`name, description, scorer_refs, optional_scorer_refs, annotators_per_item, claim_timeout_seconds,
  blind, show_trace, annotator_ids, settings, rubric_version, updated_at, deleted_at`;
const COLUMNS = sql`id, project_id, created_at, created_by, ${CHANGEABLE}`;

function changeableValues(queue: Queue): Sql {
  return sql`${queue.name}, ${queue.description}, ${JSON.stringify(queue.scorer_refs)},
    ${JSON.stringify(queue.optional_scorer_refs)}, ${queue.annotators_per_item}, ${queue.claim_timeout_seconds},
    ${Number(queue.blind)}, ${Number(queue.show_trace)}, ${JSON.stringify(queue.annotator_ids)},
    ${toSettingsColumn(queue)}, ${queue.rubric_version}, ${queue.updated_at}, ${queue.deleted_at}`;
}

function parseQueueRow(row: QueueRow): Queue {
  return parseQueueColumns({
    ...row,
    scorer_refs: parseList(row.scorer_refs),
    optional_scorer_refs: parseList(row.optional_scorer_refs),
    annotator_ids: parseList(row.annotator_ids),
    blind: row.blind === 1,
    show_trace: row.show_trace === 1,
  });
}

export function createQueue(db: Connection, queue: Queue): void {
  db.write(() => {
    db.run(sql`
      INSERT INTO annotation_queues (${COLUMNS})
      VALUES (${queue.id}, ${queue.project_id}, ${queue.created_at}, ${queue.created_by}, ${changeableValues(queue)})`);
    ensureProject(db, queue.project_id, queue.created_at);
  });
}

export function readQueue(db: Connection, key: QueueKey): Queue | undefined {
  const row = db.get<QueueRow>(sql`
    SELECT ${COLUMNS} FROM annotation_queues WHERE id = ${key.queue_id} AND project_id = ${key.project_id}`);
  return row && parseQueueRow(row);
}

export function requireQueue(db: Connection, key: QueueKey): Queue {
  const queue = readQueue(db, key);
  if (!queue) throw noSuchQueue(key.queue_id);
  return queue;
}

export function queryQueues(db: Connection, query: ParsedRequestOf<typeof queryRoute>): Queue[] {
  const conditions = andConditions([
    sql`project_id = ${query.project_id} AND deleted_at IS NULL`,
    query.name ? likeInAnyCase(sql`name`, query.name) : undefined,
  ]);
  return db
    .all<QueueRow>(
      sql`SELECT ${COLUMNS} FROM annotation_queues WHERE ${conditions} ORDER BY ${queuesOrder(query.sort_by)} ${pagingClause(query)}`,
    )
    .map(parseQueueRow);
}

export function updateQueue(db: Connection, key: QueueKey, changes: QueueUpdate, now: string, edit?: QueueEdit): void {
  db.write(() => {
    const before = requireQueue(db, key);
    const history = planHistory(before, changes, now, edit);
    const after = {
      ...before,
      ...changes,
      rubric_version: history.rubric?.version ?? before.rubric_version,
      updated_at: now,
    };
    const { needsUnansweredQueue, replaced } = planScorerChange(before, changes, edit);
    if (needsUnansweredQueue && hasAnswers(db, key)) throw scorersLocked();
    const former = readFormerScorers(db, key);
    if (replaced) former.unshift(replaced);
    db.run(sql`
      UPDATE annotation_queues SET (former_scorers, ${CHANGEABLE}) = (${JSON.stringify(former)}, ${changeableValues(after)})
      WHERE id = ${key.queue_id}`);
    applySettingsToItems(db, before, after);
    for (const [kind, change] of Object.entries(history))
      db.run(sql`INSERT INTO queue_changes VALUES (NULL, ${key.queue_id}, ${kind}, ${stringifyJson(change)})`);
  });
}

export function findWithRubricChanges(db: Connection, projectId: string, queueIds: string[]): string[] {
  return db.column(sql`
    SELECT id FROM annotation_queues WHERE id IN ${sqlList(queueIds)} AND +project_id = ${projectId} AND rubric_version > 1`);
}

function readChanges(db: Connection, key: QueueKey, kind: 'rubric' | 'guidelines'): string[] {
  return db.column(
    sql`SELECT change FROM queue_changes WHERE queue_id = ${key.queue_id} AND kind = ${kind} ORDER BY seq`,
  );
}

export function readRubricChanges(db: Connection, key: QueueKey): RubricChange[] {
  return parseHistory(readChanges(db, key, 'rubric'));
}

export function readGuidelinesChanges(db: Connection, key: QueueKey): GuidelinesChange[] {
  return parseHistory(readChanges(db, key, 'guidelines'));
}

export function readFormerScorers(db: Connection, key: QueueKey): ScorerSet[] {
  return db
    .column<string>(sql`SELECT former_scorers FROM annotation_queues WHERE id = ${key.queue_id}`)
    .flatMap((text) => parseList<ScorerSet>(text));
}

export function hasAnswers(db: Connection, key: QueueKey): boolean {
  return (
    db.number(sql`SELECT 1 FROM feedback WHERE queue_id = ${key.queue_id} AND annotation_ref IS NOT NULL LIMIT 1`) > 0
  );
}

export function readQueueStats(db: Connection, projectId: string, queueIds: string[]): QueueStats[] {
  const slots = slotsSql(sql`annotators_per_item`);
  return db.all(sql`
    SELECT wanted.value AS queue_id,
      total(items) AS total_items,
      total(items) FILTER (WHERE worked) AS completed_items,
      total(items) FILTER (WHERE completions >= ${slots}) AS done_items,
      total(items) FILTER (WHERE completions BETWEEN 1 AND ${slots} - 1) AS started_items,
      total(items) FILTER (WHERE completions = 0 AND skipped AND NOT gold) AS skipped_items
    FROM json_each(${JSON.stringify(queueIds)}) AS wanted
    LEFT JOIN annotation_queues AS q ON q.id = wanted.value AND q.project_id = ${projectId}
    LEFT JOIN item_tallies AS t ON t.queue_id = q.id
    GROUP BY wanted.key ORDER BY wanted.key`);
}
