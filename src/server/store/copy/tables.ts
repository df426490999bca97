// This file maps each SQLite table to the rows of its ClickHouse table. Rows of an unfinished import or add are left
// out.
import sql, { type Sql } from 'sql-template-tag';
import { NIL, v5 as uuidOf } from 'uuid';
import { storableTime } from '../clickhouse/calls/write-calls.ts';
import { toJsonColumns } from '../clickhouse/engine/json-columns.ts';
import { progressId } from '../clickhouse/work/progress.ts';
import { PROGRESS } from '../sql/clauses.ts';
import { FEEDBACK_COLUMNS, IS_ANSWER_OR_NOTE } from '../sql/feedback-row.ts';

export type Row = Record<string, unknown>;

export interface CopiedTable {
  name: string;
  select: Sql;
  /** These columns hold a list or a map as JSON. Columns that ClickHouse lacks are ignored. */
  json?: string[];
  change?(row: Row): Row;
  /**
   * If true, ClickHouse merges a repeated row into the first. Such a table selects `seq`, and its copy can resume
   * part-way.
   */
  deduplicates?: true;
}

function timeColumns(row: Row, names: string[]): Row {
  return Object.fromEntries(
    names.map((name) => [name, typeof row[name] === 'string' ? storableTime(row[name]) : null]),
  );
}

/** Returns the columns of a call's start or end. They are empty if that half has not arrived. */
function callHalfColumns(row: Row, time: string, names: string[], verbatimName: string): Row {
  const { columns, verbatim } = toJsonColumns(
    Object.fromEntries(names.map((name) => [name, row[time] ? String(row[name]) : ''])),
  );
  return { ...timeColumns(row, [time]), ...columns, [verbatimName]: verbatim };
}

function deriveAttemptId(itemId: unknown, annotatorId: unknown): string {
  return typeof itemId === 'string' ? uuidOf(progressId(itemId, String(annotatorId)), uuidOf.URL) : NIL;
}

function selectChanges(kind: 'rubric' | 'guidelines'): Sql {
  return sql`(SELECT json_group_array(change ORDER BY seq) FROM queue_changes WHERE queue_id = q.id AND kind = ${kind})`;
}

export const COPIED_TABLES: CopiedTable[] = [
  { name: 'projects', select: sql`SELECT * FROM projects` },
  {
    name: 'calls',
    deduplicates: true,
    select: sql`SELECT * FROM calls WHERE batch_id NOT IN (SELECT id FROM open_batches)`,
    change: (row) => ({
      ...row,
      ...callHalfColumns(row, 'started_at', ['inputs', 'attributes'], 'verbatim_start'),
      ...callHalfColumns(row, 'ended_at', ['output', 'summary'], 'verbatim_end'),
    }),
  },
  { name: 'deleted_calls', select: sql`SELECT * FROM deleted_calls`, json: ['attachments'] },
  { name: 'span_events', select: sql`SELECT * FROM span_events` },
  {
    name: 'contents',
    deduplicates: true,
    select: sql`SELECT rowid AS seq, * FROM contents`,
    change: ({ bytes, ...key }) => ({ ...key, base64: Buffer.isBuffer(bytes) ? bytes.toString('base64') : '' }),
  },
  { name: 'objects', select: sql`SELECT rowid AS seq, * FROM objects` },
  { name: 'object_labels', select: sql`SELECT * FROM object_labels` },
  {
    name: 'accounts',
    select: sql`SELECT *, (SELECT json_group_object(project_id, role) FROM roles WHERE account_id = id) AS roles FROM accounts`,
    json: ['roles'],
  },
  { name: 'jobs', select: sql`SELECT * FROM jobs` },
  { name: 'automation_records', select: sql`SELECT * FROM automation_records` },
  { name: 'call_changes', select: sql`SELECT * FROM call_changes` },
  { name: 'credentials', select: sql`SELECT * FROM credentials` },
  {
    name: 'annotation_queues',
    select: sql`SELECT *, (SELECT json_group_array('' || value) FROM json_each(former_scorers)) AS former_scorers,
      ${selectChanges('rubric')} AS rubric_changes, ${selectChanges('guidelines')} AS guidelines_changes FROM annotation_queues AS q`,
    json: [
      'scorer_refs',
      'optional_scorer_refs',
      'former_scorers',
      'annotator_ids',
      'rubric_changes',
      'guidelines_changes',
    ],
  },
  {
    name: 'follow_ups',
    select: sql`
      SELECT i.project_id, queue_id, annotator_id, position, i.id AS item_id, i.call_id, iif(f.skipped, 'skipped', 'due') AS state
      FROM follow_ups AS f CROSS JOIN annotation_queue_items AS i USING (queue_id, position)`,
  },
  {
    name: 'annotation_queue_items',
    select: sql`SELECT i.* FROM annotation_queue_items AS i JOIN annotation_queues AS q ON q.id = i.queue_id WHERE position <= last_position`,
    json: ['display_fields'],
    change: (row) => ({ ...row, ...timeColumns(row, ['call_started_at', 'call_ended_at']) }),
  },
  {
    // A submission without progress, such as a reopened skip, gets a deleted row, so that a repeat of it is recognised.
    name: PROGRESS.sql,
    select: sql`
      SELECT i.project_id, i.queue_id, item_id, i.call_id, annotator_id, coalesce(annotation_state, 'in_progress') AS annotation_state,
        counted, claim_expires_at, claim_turn, turn, duration_ms, submitted_at, requeued_after, submission_ids, submissions_counted,
        coalesce(p.created_at, s.latest) AS created_at, coalesce(p.updated_at, s.latest) AS updated_at,
        iif(turn IS NULL, s.latest, NULL) AS deleted_at
      FROM (SELECT item_id, annotator_id, json_group_array(id ORDER BY rowid) AS submission_ids,
          json_group_array(counted ORDER BY rowid) AS submissions_counted, max(created_at) AS latest FROM submissions GROUP BY item_id, annotator_id) AS s
      FULL JOIN ${PROGRESS} AS p USING (item_id, annotator_id) CROSS JOIN annotation_queue_items AS i ON i.id = item_id`,
    json: ['submission_ids', 'submissions_counted'],
    change: (row) => ({
      ...row,
      id: progressId(String(row.item_id), String(row.annotator_id)),
      attempt_id: deriveAttemptId(row.item_id, row.annotator_id),
    }),
  },
  {
    name: 'feedback',
    select: sql`
      SELECT seq, call_id, ${FEEDBACK_COLUMNS}, (
        SELECT p.item_id FROM annotation_queue_items AS i CROSS JOIN ${PROGRESS} AS p ON p.item_id = i.id
        WHERE i.queue_id = f.queue_id AND i.call_id = f.call_id AND p.annotator_id = f.wb_user_id
          AND ${IS_ANSWER_OR_NOTE}) AS submitted_for
      FROM feedback AS f`,
    change: (row) => {
      const { columns, verbatim } = toJsonColumns({ payload: String(row.payload) });
      return { ...row, ...columns, verbatim, attempt_id: deriveAttemptId(row.submitted_for, row.wb_user_id) };
    },
  },
];
