import { type Feedback, RULING_TYPE } from '../../../domain/feedback/feedback.ts';
import { readAnswerValue } from '../../../domain/results/item-answers.ts';
import { buildVersionField } from '../../../domain/rubrics/stored-answers.ts';
import type { Services } from '../context.ts';
import { loadCarriedRubrics } from './history.ts';

/** Marks an answer or a ruling in a queue as given under its current rubric, where its ref alone would not say so. */
export async function addRubricVersion(services: Services, row: Feedback): Promise<Feedback> {
  const ref = row.feedback_type === RULING_TYPE ? row.payload.scorer_ref : row.annotation_ref;
  if (row.queue_id === null || typeof ref !== 'string') return row;
  const queue = await services.store.queues.read({ project_id: row.project_id, queue_id: row.queue_id });
  const rubrics = queue && (await loadCarriedRubrics(services, queue));
  const field = buildVersionField(rubrics, ref, readAnswerValue(row.payload));
  return 'rubric_version' in field ? { ...row, payload: { ...row.payload, ...field } } : row;
}
