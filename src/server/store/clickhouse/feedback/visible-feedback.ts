// A submission's answers are written first, under a new `attempt_id`. They are visible only while the progress row
// names that id. So one UPDATE of that row completes or revises a submission, and one that is interrupted earlier shows
// nothing. Feedback from other routes has an empty `attempt_id`.
import sql, { type Sql } from 'sql-template-tag';
import { PROGRESS } from '../../sql/clauses.ts';

/** `scope` may read `call_id` and `queue_id`; it narrows both tables. */
export function visibleFeedback(projectId: string, scope: Sql = sql`true`): Sql {
  return sql`(SELECT * FROM feedback FINAL WHERE project_id = ${projectId} AND ${scope}
    AND (empty(attempt_id) OR attempt_id IN (SELECT attempt_id FROM ${PROGRESS} WHERE project_id = ${projectId} AND ${scope})))`;
}
