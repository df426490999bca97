import sql, { empty, raw, type Sql } from 'sql-template-tag';
import { v7 as uuid } from 'uuid';
import type { Feedback } from '../../../domain/feedback/feedback.ts';
import { groupBy } from '../../../domain/group-by.ts';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import { splitIntoChunks } from '../chunks.ts';
import type {
  AutomationFilter,
  AutomationRecord,
  AutomationStore,
  CallChange,
  CallChangeStore,
} from '../interfaces/automation-store.ts';
import type { QueueKey } from '../interfaces/queue-store.ts';
import { parseObject } from './call-row.ts';
import { andConditions, equalToAll, sortDirection } from './clauses.ts';
import { getFeedbackCallId } from './feedback-row.ts';
import type { PlainTables } from './plain-tables.ts';

const RECORDS = 'automation_records';
const CALLS_PER_CHANGE = 1000;

type ChangeRow = Omit<CallChange, 'call_ids'> & { call_ids: string };

/** Selects a row if the changes to this project's calls must be logged. `records` names the table for reading. */
export function selectWatcher(records: Sql, projectId: string): Sql {
  return sql`SELECT 1 FROM ${records} WHERE kind IN ('rule', 'webhook') AND project_id = ${projectId} AND status = 'active' LIMIT 1`;
}

export function toChangeRows({ call_ids: ids, ...change }: Omit<CallChange, 'id'>): ChangeRow[] {
  const lists =
    change.cause === 'queue' && ids.length === 0 ? [[]] : [...splitIntoChunks([...new Set(ids)], CALLS_PER_CHANGE)];
  return lists.map((some) => ({ ...change, id: uuid(), call_ids: JSON.stringify(some) }));
}

/** Lists the changes that adding these rows makes. */
export function listFeedbackChanges(rows: Feedback[]): Omit<CallChange, 'id'>[] {
  return Array.from(
    groupBy(rows, (row) => row.project_id),
    ([project_id, some]) => ({
      project_id,
      queue_id: '',
      cause: 'feedback',
      call_ids: some.flatMap((row) => getFeedbackCallId(row) ?? []),
      created_at: some.at(-1)?.created_at ?? '',
    }),
  );
}

export function toWorkChange({ project_id, queue_id }: QueueKey, callId: string, now: string): Omit<CallChange, 'id'> {
  return { project_id, queue_id, cause: 'feedback', call_ids: [callId], created_at: now };
}

export function automationStore(db: PlainTables): AutomationStore {
  const matches = ({ ids, before, ...columns }: AutomationFilter): Sql =>
    andConditions([
      equalToAll(columns),
      ids && sql`id IN ${db.list(ids)}`,
      before !== undefined && sql`time <= ${before}`,
    ]);
  return {
    put: (records) =>
      db.upsert(
        RECORDS,
        records.map((record) => ({ ...record, body: stringifyJson(record.body) })),
      ),
    list: async (filter, page) => {
      const order = sortDirection(page?.latestFirst ? 'desc' : 'asc');
      const rows = await db.all<Omit<AutomationRecord, 'body'> & { body: string }>(sql`
        SELECT kind, id, project_id, parent_id, status, time, body FROM ${db.latest(RECORDS)} WHERE ${matches(filter)}
        ORDER BY time ${order}, id ${order} ${page ? sql`LIMIT ${page.limit}` : empty}`);
      return rows.map((row) => ({ ...row, body: parseObject(row.body) }));
    },
    remove: (filter) =>
      db.run(sql`
        DELETE FROM ${raw(RECORDS)}
        WHERE kind = ${filter.kind} AND id IN (SELECT id FROM ${db.latest(RECORDS)} WHERE ${matches(filter)})`),
  };
}

export function callChangeStore(db: PlainTables, log: CallChangeStore['log']): CallChangeStore {
  return {
    log,
    list: async (limit) => {
      const rows = await db.all<ChangeRow>(sql`
        SELECT id, project_id, queue_id, cause, call_ids, created_at FROM call_changes ORDER BY id LIMIT ${limit}`);
      // The cast is safe, because `toChangeRows` wrote the list.
      return rows.map((row) => ({ ...row, call_ids: JSON.parse(row.call_ids) as string[] }));
    },
    remove: (ids) => db.run(sql`DELETE FROM call_changes WHERE id IN ${db.list(ids)}`),
  };
}
