import type { Sql } from 'sql-template-tag';
import { createTable, type Table } from '../tables.ts';

const TABLES: Table[] = [
  {
    name: 'jobs',
    orderBy: 'id',
    columns: `id String, project_id String, queue_id String, kind String, state String, params String, progress String,
      errors String, lease_owner String, lease_until UInt64, created_by String, created_at String, updated_at String`,
  },
  {
    // Rules, webhooks and their deliveries.
    name: 'automation_records',
    engine: 'ReplacingMergeTree',
    orderBy: 'kind, id',
    columns: 'kind String, id String, project_id String, parent_id String, status String, time String, body String',
  },
  {
    name: 'call_changes',
    orderBy: 'id',
    columns: 'id String, project_id String, queue_id String, cause String, call_ids String, created_at String',
  },
];

export function jobs(cluster: string | undefined): Sql[] {
  return TABLES.map((table) => createTable(table, cluster));
}
