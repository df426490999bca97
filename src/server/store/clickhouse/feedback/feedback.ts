import sql, { join, type Sql } from 'sql-template-tag';
import { NIL } from 'uuid';
import type { Feedback } from '../../../../domain/feedback/feedback.ts';
import { groupBy } from '../../../../domain/group-by.ts';
import { splitIntoChunks } from '../../chunks.ts';
import type { FeedbackQuery } from '../../interfaces/feedback-store.ts';
import { feedbackSortKeys, feedbackWhere } from '../../query/feedback-query.ts';
import { callErased } from '../../refusals.ts';
import { listFeedbackChanges } from '../../sql/automation-store.ts';
import {
  FEEDBACK_COLUMNS,
  type FeedbackRecord,
  getFeedbackCallId,
  parseFeedbackRecord,
  toFeedbackRecord,
} from '../../sql/feedback-row.ts';
import { type Connection, pagingClause } from '../connection.ts';
import { clickHouseDialect } from '../dialect.ts';
import { parseVerbatimColumn, toJsonColumns } from '../engine/json-columns.ts';
import { logCallChange } from '../engine/plain-tables.ts';
import { nextSeq } from '../engine/sequence.ts';
import { findDeletedCalls } from '../erasure/deleted-calls.ts';
import { ensureProject } from '../projects.ts';
import { visibleFeedback } from './visible-feedback.ts';

const IDS_PER_QUERY = 5000;

/** `attemptId` is explained in visible-feedback.ts. */
export function toStoredFeedback(rows: Feedback[], attemptId: string = NIL): object[] {
  return rows.map((row) => {
    const record = toFeedbackRecord(row);
    const { columns, verbatim } = toJsonColumns({ payload: record.payload });
    return {
      ...record,
      ...columns,
      verbatim,
      call_id: getFeedbackCallId(row) ?? '',
      attempt_id: attemptId,
      seq: nextSeq(),
    };
  });
}

async function findKnownIds(db: Connection, projectId: string, rows: Feedback[]): Promise<Set<string>> {
  const known = new Set<string>();
  for (const some of splitIntoChunks(rows, IDS_PER_QUERY)) {
    const ids = some.map((row) => row.id);
    const query = sql`SELECT id FROM feedback WHERE project_id = ${projectId} AND id IN (${ids})`;
    for (const id of await db.column<string>(query)) known.add(id);
  }
  return known;
}

export async function addFeedback(db: Connection, rows: Feedback[]): Promise<void> {
  const fresh: Feedback[] = [];
  for (const [projectId, ofProject] of groupBy(rows, (row) => row.project_id)) {
    const callIds = ofProject.flatMap((row) => getFeedbackCallId(row) ?? []);
    const [known, [erased]] = await Promise.all([
      findKnownIds(db, projectId, ofProject),
      findDeletedCalls(db, projectId, callIds, sql`erased`),
      ensureProject(db, projectId, ofProject[0]?.created_at ?? ''),
    ]);
    if (erased !== undefined) throw callErased(erased);
    for (const row of ofProject) if (known.size < known.add(row.id).size) fresh.push(row);
  }
  await db.insert('feedback', toStoredFeedback(fresh));
  for (const change of listFeedbackChanges(rows)) await logCallChange(db, change);
}

export function purgeFeedback(db: Connection, projectId: string, ids: string[]): Promise<void> {
  return db.run(sql`DELETE FROM feedback WHERE project_id = ${projectId} AND id IN (${ids})`);
}

/** The new row is added first, so that a failure between the two steps loses nothing. */
export async function replaceFeedback(db: Connection, id: string, row: Feedback): Promise<void> {
  await addFeedback(db, [row]);
  await purgeFeedback(db, row.project_id, [id]);
}

/** `rest` is the SQL that follows the list of columns. */
export async function selectFeedback(db: Connection, rest: Sql): Promise<Feedback[]> {
  const rows = await db.all<FeedbackRecord & { verbatim: string }>(sql`SELECT ${FEEDBACK_COLUMNS}, verbatim ${rest}`);
  return rows.map(({ verbatim, ...record }) => parseFeedbackRecord({ ...record, ...parseVerbatimColumn(verbatim) }));
}

export async function readFeedbackForCalls(db: Connection, projectId: string, callIds: string[]): Promise<Feedback[]> {
  if (callIds.length === 0) return [];
  return selectFeedback(db, sql`FROM ${visibleFeedback(projectId, sql`call_id IN (${callIds})`)} ORDER BY seq`);
}

export async function queryFeedback(
  db: Connection,
  query: FeedbackQuery,
): Promise<{ rows: Feedback[]; total: number }> {
  const dialect = clickHouseDialect();
  const matching = sql`FROM ${visibleFeedback(query.project_id)} AS f WHERE ${feedbackWhere(dialect, query)}`;
  const order = join([...feedbackSortKeys(dialect, query), sql`seq`]);
  const [rows, total] = await Promise.all([
    selectFeedback(db, sql`${matching} ORDER BY ${order} ${pagingClause(query)}`),
    db.number(sql`SELECT count() ${matching}`),
  ]);
  return { rows, total };
}

export function sampleFeedbackByType(db: Connection, projectId: string, limit: number): Promise<Feedback[]> {
  const some = sql`SELECT * FROM ${visibleFeedback(projectId)} LIMIT ${limit} BY feedback_type`;
  return selectFeedback(db, sql`FROM (${some}) ORDER BY feedback_type, seq`);
}
