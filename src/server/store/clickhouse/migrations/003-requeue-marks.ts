import sql, { type Sql } from 'sql-template-tag';
import { onCluster } from '../tables.ts';

/** How many submissions a completion had when it was requeued. The next submission makes the mark stale. */
export function requeueMarks(cluster: string | undefined): Sql[] {
  return [
    sql`ALTER TABLE annotator_queue_items_progress ${onCluster(cluster)}
      ADD COLUMN IF NOT EXISTS requeued_after Nullable(UInt32)`,
  ];
}
