import sql, { raw, type Sql } from 'sql-template-tag';
import { PROGRESS } from '../../sql/clauses.ts';
import type { Connection } from '../connection.ts';
import { removeInSteps } from './remove-in-steps.ts';

const ROWS_PER_STEP = 50;

/** Items are deleted first, so that no more work can be stored on them. */
const BY_QUEUE = [
  'annotation_queue_items',
  PROGRESS.sql,
  'submissions',
  'item_tallies',
  'completion_tallies',
  'follow_ups',
  'follow_up_tallies',
  'queue_changes',
];
const BY_PROJECT = [
  'annotation_queues',
  'feedback',
  'calls',
  'deleted_calls',
  'span_events',
  'contents',
  'objects',
  'object_labels',
  'jobs',
  'automation_records',
  'call_changes',
  'credentials',
  'roles',
];

/** The project stays listed until the last step, so that an interrupted erase can be repeated. */
export function eraseProject(db: Connection, projectId: string): Promise<void> {
  const queueIds = sql`(SELECT id FROM annotation_queues WHERE project_id = ${projectId})`;
  const parts: Sql[] = [
    ...BY_QUEUE.map((table) => sql`${raw(table)} WHERE queue_id IN ${queueIds}`),
    ...BY_PROJECT.map((table) => sql`${raw(table)} WHERE project_id = ${projectId}`),
  ];
  function* steps(): Generator<Sql> {
    for (const rows of parts) {
      while (db.number(sql`SELECT 1 FROM ${rows} LIMIT 1`) > 0) yield sql`DELETE FROM ${rows} LIMIT ${ROWS_PER_STEP}`;
    }
  }
  return removeInSteps(db, projectId, async (batch) => {
    // An add that loses its lease stops at its next step.
    db.write(() => db.run(sql`DELETE FROM open_batches WHERE scope IN (SELECT 'items of ' || id FROM ${queueIds})`));
    await batch.each(steps(), (step) => db.run(step));
    // One transaction deletes whatever was written in the meantime.
    db.write(() => {
      for (const rows of parts) db.run(sql`DELETE FROM ${rows}`);
      db.run(sql`DELETE FROM projects WHERE id = ${projectId}`);
    });
  });
}
