import { v7 as uuid } from 'uuid';
import type { ResponseOf } from '../../../domain/contract/route.ts';
import type { changeRubric as route } from '../../../domain/contract/rubric.ts';
import { groupBy } from '../../../domain/group-by.ts';
import { toQueueKey } from '../../../domain/queues/queue.ts';
import { parseRuling } from '../../../domain/results/rulings.ts';
import { rubricChanged } from '../../store/refusals.ts';
import { getFeedbackCallId } from '../../store/sql/feedback-row.ts';
import type { Context } from '../context.ts';
import { getActiveQueue } from '../queues/queues.ts';
import { EffectsTally } from './effects.ts';
import { buildFirstAnswers, storeWithFirstAnswers } from './first-answers.ts';
import { listAllFollowUps } from './follow-up-list.ts';
import { planRubric, type RubricRequest } from './plan-rubric.ts';
import { forEachCompletion, readStoredSheet } from './stored-sheet.ts';

/**
 * The change itself is one short write to the queue, and touches no answer. What follows grows with the queue, so a
 * server calls this as one of `threadOperations`.
 */
export async function changeRubric(context: Context, request: RubricRequest): Promise<ResponseOf<typeof route>> {
  const queue = await getActiveQueue(context, request);
  if ((request.based_on ?? queue.rubric_version) !== queue.rubric_version) throw rubricChanged();
  const { scorerSet, rubric, rubrics } = await planRubric(context, queue, request);
  const firstAnswers = await buildFirstAnswers(context, queue, rubrics, request.rulings);
  const tally = new EffectsTally(rubrics);
  if (request.dry_run) {
    const sheet = await readStoredSheet(context, queue, rubrics, {});
    const rowsByCall = groupBy(firstAnswers, getFeedbackCallId);
    for (const item of sheet.items)
      for (const row of rowsByCall.get(item.call_id) ?? []) item.rulings = item.rulings.concat(parseRuling(row) ?? []);
    forEachCompletion(sheet, rubrics, (completion) => tally.add(completion));
  } else {
    const carrying = { carry: rubric.carry, ask_finished: rubric.ask_finished };
    const edit = { id: uuid(), changed_by: context.user.id, based_on: queue.rubric_version, carrying };
    await storeWithFirstAnswers(context, queue.project_id, firstAnswers, () =>
      context.store.queues.update(toQueueKey(queue), scorerSet, context.now(), edit),
    );
    const changed = { ...queue, ...scorerSet, rubric_version: rubric.version };
    await listAllFollowUps(context, changed, (completion) => tally.add(completion));
  }
  return { version: rubric.version, ...(await tally.report(context, queue)) };
}
