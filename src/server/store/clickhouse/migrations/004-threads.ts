import sql, { type Sql } from 'sql-template-tag';
import { onCluster } from '../tables.ts';

export function threads(cluster: string | undefined): Sql[] {
  return [
    // The settings that have no column of their own, as a JSON object.
    sql`ALTER TABLE annotation_queues ${onCluster(cluster)} ADD COLUMN IF NOT EXISTS settings String DEFAULT '{}'`,
    // Calls that are stored already gain the index as their parts are merged.
    sql`ALTER TABLE calls ${onCluster(cluster)}
      ADD INDEX IF NOT EXISTS by_thread thread_id TYPE bloom_filter(0.001) GRANULARITY 1`,
  ];
}
