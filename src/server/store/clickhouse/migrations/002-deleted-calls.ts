import sql, { type Sql } from 'sql-template-tag';
import { createTable, onCluster } from '../tables.ts';

// All that stays of a deleted or erased call. It keeps late writes out, and lets an erase find what the call led to.
const DELETED_CALLS = {
  name: 'deleted_calls',
  orderBy: 'project_id, id',
  columns:
    'project_id LowCardinality(String), id String, parent_id Nullable(String), erased Bool, attachments Array(String)',
};

export function deletedCalls(cluster: string | undefined): Sql[] {
  const deleted = sql`(SELECT project_id, id FROM deleted_calls)`;
  return [
    createTable(DELETED_CALLS, cluster),
    // Such an item returns to its queue when its call is imported again. One that a manager removed does not.
    sql`ALTER TABLE annotation_queue_items ${onCluster(cluster)} ADD COLUMN IF NOT EXISTS removed_with_call Bool`,
    // The first format only marked a call as deleted.
    sql`INSERT INTO deleted_calls
      SELECT project_id, id, parent_id, false, arrayFilter(
        text -> startsWith(text, 'weave:///') OR text IN (SELECT digest FROM contents WHERE kind = 'file'),
        arrayDistinct(extractAll(concat(inputs, output, attributes, summary), '"(weave:///[^"]+/object/[^"]+|[A-Za-z0-9]{43})"')))
      FROM calls FINAL WHERE (project_id, id) IN (SELECT project_id, id FROM calls WHERE deleted_at IS NOT NULL)`,
    sql`UPDATE annotation_queue_items SET deleted_at = now64(3), removed_with_call = true
      WHERE deleted_at IS NULL AND (project_id, call_id) IN ${deleted}`,
    sql`UPDATE annotator_queue_items_progress
      SET claim_expires_at = NULL, deleted_at = if(annotation_state = 'in_progress', updated_at, NULL)
      WHERE deleted_at IS NULL AND (project_id, call_id) IN ${deleted}`,
    sql`DELETE FROM calls WHERE (project_id, id) IN ${deleted}
      SETTINGS lightweight_delete_mode = 'alter_update', allow_nondeterministic_mutations = 1`,
    sql`ALTER TABLE calls APPLY DELETED MASK`,
  ];
}
