// The rules of annotating a call outside any queue.
import type { AnnotationSpec } from '../base-objects/annotation-spec.ts';
import type { Query } from '../query/expression.ts';
import type { QueueScorer } from '../queues/queue.ts';
import { ANSWER_PREFIX, type Feedback, JUDGE_PREFIX } from './feedback.ts';

/** Whether a scorer applies to this op's calls. An empty scope allows every op. */
export function appliesToOp({ op_scope: scope }: Pick<AnnotationSpec, 'op_scope'>, opName: string): boolean {
  if (!scope?.length) return true;
  return scope.some((entry) => (entry.endsWith(':*') ? opName.startsWith(entry.slice(0, -1)) : entry === opName));
}

/** Whether this person may replace or delete a row. One that names a `creator` was sent on another's behalf. */
export function isOwnFeedback(row: Feedback, userId: string): boolean {
  const byHand = !row.creator && !row.feedback_type.startsWith(JUDGE_PREFIX);
  return byHand && row.wb_user_id === userId && row.queue_id === null;
}

/** Finds the rows that this person's new answer replaces, whichever version of the scorer they answered. */
export function findReplacedAnswers(scorer: QueueScorer, rows: Feedback[], userId: string): Feedback[] {
  if (!scorer.spec?.unique_among_creators) return [];
  return rows.filter((row) => row.feedback_type === ANSWER_PREFIX + scorer.object_id && isOwnFeedback(row, userId));
}

/** Builds a query that matches exactly these rows, for purging them. */
export function queryByIds(rows: Feedback[]): Query {
  return { $expr: { $in: [{ $getField: 'id' }, rows.map(({ id }) => ({ $literal: id }))] } };
}
