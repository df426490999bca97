import sql, { type Sql } from 'sql-template-tag';
import { createTable, onCluster, type Table } from '../tables.ts';

// The latest row of an entry says its state.
const FOLLOW_UPS: Table = {
  name: 'follow_ups',
  engine: 'ReplacingMergeTree',
  orderBy: 'project_id, queue_id, annotator_id, position',
  columns: `project_id LowCardinality(String), queue_id LowCardinality(String), annotator_id LowCardinality(String),
    position UInt32, item_id String, call_id String, state Enum8('ended' = 0, 'due' = 1, 'skipped' = 2)`,
};

export function rubrics(cluster: string | undefined): Sql[] {
  return [
    // The changes are JSON texts. They stand in the queue's row, so that one UPDATE makes a change and records it.
    sql`ALTER TABLE annotation_queues ${onCluster(cluster)}
      ADD COLUMN IF NOT EXISTS rubric_version UInt32 DEFAULT 1, ADD COLUMN IF NOT EXISTS listed_version UInt32 DEFAULT 1,
      ADD COLUMN IF NOT EXISTS rubric_changes Array(String), ADD COLUMN IF NOT EXISTS guidelines_changes Array(String)`,
    createTable(FOLLOW_UPS, cluster),
  ];
}
