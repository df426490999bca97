import { describeUnasked } from '../../../../domain/queues/condition-fault.ts';
import { findUnaskedRefs, hasConditions } from '../../../../domain/queues/conditions.ts';
import type { Context } from '../../context.ts';
import { loadCarriedRubrics } from '../../rubrics/history.ts';
import type { LabelJob } from './label-job.ts';
import type { LabelCollection } from './labels-by-call.ts';
import { readEarlierAnswers, streamLabelledCalls } from './queue-work.ts';

/** Notes each label for a question that its annotator is not asked. Their answers from earlier files count too. */
export async function noteUnaskedLabels(
  context: Context,
  { queue, scorers }: Pick<LabelJob, 'queue' | 'scorers'>,
  book: LabelCollection,
): Promise<void> {
  if (!hasConditions(queue)) return;
  const rubrics = await loadCarriedRubrics(context, queue);
  for await (const { answers, feedback } of streamLabelledCalls(context, queue, book)) {
    for (const [userId, labels] of answers) {
      const unasked = findUnaskedRefs(scorers, {
        ...readEarlierAnswers(rubrics, userId, feedback),
        ...Object.fromEntries(labels.map(({ scorerRef, value }) => [scorerRef ?? '', value])),
      });
      for (const { scorerRef, line, column } of labels) {
        const scorer = scorers.find(({ ref }) => ref === scorerRef && unasked.has(ref));
        if (scorer) book.noteFault(line, column, describeUnasked(scorers, scorer));
      }
    }
  }
}
