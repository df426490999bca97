import { groupBy } from '../../../domain/group-by.ts';
import { type CheckedWork, findChangedAnswers, findMissingAnswers } from '../../../domain/queues/missing-answers.ts';
import { toQueueKey, type Queue } from '../../../domain/queues/queue.ts';
import { findCurrentScorer } from '../../../domain/rubrics/carry.ts';
import { getFeedbackCallId } from '../../store/sql/feedback-row.ts';
import type { Context } from '../context.ts';
import type { ItemDetail } from '../items/item-details.ts';
import { resolveScorers } from '../queues/scorers.ts';
import { loadCarriedRubrics } from '../rubrics/history.ts';

export interface CheckedItem extends ItemDetail {
  work: CheckedWork[];
}

/** Finds which answers each completion on these items lacks, and which were changed after it. */
export async function checkWork(context: Context, queue: Queue, details: ItemDetail[]): Promise<CheckedItem[]> {
  const completed = details.filter(({ work }) => work.some((one) => one.annotation_state === 'completed'));
  const [scorers, rubrics, { progress, feedback }] = await Promise.all([
    resolveScorers(context, queue.project_id, queue),
    loadCarriedRubrics(context, queue),
    context.store.work.read(
      toQueueKey(queue),
      completed.map(({ item }) => item),
    ),
  ]);
  const recordsByItem = groupBy(progress, (record) => record.item_id);
  const feedbackByCall = groupBy(feedback, getFeedbackCallId);
  return details.map((detail) => ({
    ...detail,
    work: detail.work.map((one) => {
      const record = recordsByItem.get(detail.item.id)?.find(({ annotator_id: id }) => id === one.annotator.id);
      const changed = record ? findChangedAnswers(record, feedbackByCall.get(detail.item.call_id) ?? []) : [];
      return {
        ...one,
        missing_scorer_refs: findMissingAnswers(scorers, { ...one, annotator_id: one.annotator.id }),
        changed_scorer_refs: [...new Set(changed.map((ref) => findCurrentScorer(rubrics ?? [], ref)?.ref ?? ref))],
      };
    }),
  }));
}
