import sql, { type Sql } from 'sql-template-tag';
import { onCluster } from '../tables.ts';

/** `tied` says that an item's tie-break slot is open. `gold_rank` is its place among the gold items, or 0. */
export function serving(cluster: string | undefined): Sql[] {
  return [
    sql`ALTER TABLE annotation_queue_items ${onCluster(cluster)} ADD COLUMN IF NOT EXISTS tied Bool DEFAULT false,
      ADD COLUMN IF NOT EXISTS gold_rank UInt32 DEFAULT 0, ADD COLUMN IF NOT EXISTS gold_reason String DEFAULT ''`,
  ];
}
