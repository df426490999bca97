import sql, { type Sql } from 'sql-template-tag';
import { onCluster } from '../tables.ts';

/** Whether an item's tie-break slot has opened. */
export function tieBreaks(cluster: string | undefined): Sql[] {
  return [
    sql`ALTER TABLE annotation_queue_items ${onCluster(cluster)} ADD COLUMN IF NOT EXISTS tied Bool DEFAULT false`,
  ];
}
