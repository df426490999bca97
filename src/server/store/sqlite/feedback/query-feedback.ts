import sql from 'sql-template-tag';
import type { Feedback } from '../../../../domain/feedback/feedback.ts';
import type { FeedbackQuery } from '../../interfaces/feedback-store.ts';
import { feedbackSortKeys, feedbackWhere } from '../../query/feedback-query.ts';
import { type Connection, pagingClause } from '../connection.ts';
import { sqliteDialect } from '../dialect.ts';
import { selectFeedback } from './feedback.ts';

export function queryFeedback(db: Connection, query: FeedbackQuery): { rows: Feedback[]; total: number } {
  const condition = feedbackWhere(sqliteDialect, query);
  return {
    rows: selectFeedback(db, condition, feedbackSortKeys(sqliteDialect, query), pagingClause(query)),
    total: db.number(sql`SELECT count(*) FROM feedback AS f WHERE ${condition}`),
  };
}

/** This steps from type to type through the index, so its time does not grow with the number of rows. */
export function sampleFeedbackByType(db: Connection, projectId: string, limit: number): Feedback[] {
  const typeAfter = (type: string): string | undefined =>
    db.column<string>(sql`
      SELECT feedback_type FROM feedback WHERE project_id = ${projectId} AND feedback_type > ${type}
      ORDER BY feedback_type LIMIT 1`)[0];
  const rows: Feedback[] = [];
  for (let type = typeAfter(''); type !== undefined; type = typeAfter(type)) {
    const some = sql`SELECT seq FROM feedback WHERE project_id = ${projectId} AND feedback_type = ${type} LIMIT ${limit}`;
    rows.push(...selectFeedback(db, sql`seq IN (${some})`));
  }
  return rows;
}
