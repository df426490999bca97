import { valueAt } from '../../../domain/calls/paths.ts';
import { hasConditions } from '../../../domain/queues/conditions.ts';
import { type Queue, toQueueKey } from '../../../domain/queues/queue.ts';
import { nameInRef } from '../../../domain/refs.ts';
import { listScorerRefs } from '../../../domain/rubrics/rubric.ts';
import type { CsvColumn } from '../../formats/csv/write-csv.ts';
import type { Context } from '../context.ts';
import { loadCarriedRubrics, loadRubrics } from '../rubrics/history.ts';
import type { AnswerRow } from './answer-rows.ts';
import { answerColumnName } from './column-name.ts';

type Column = CsvColumn<AnswerRow>;

const BEFORE_ANSWERS = ['item_id', 'call_id', 'position', 'annotator', 'annotation_state', 'counted'] as const;
const AFTER_ANSWERS = [
  'note',
  'inputs',
  'output',
  'attributes',
  'imported',
  'duration_ms',
  'submitted_at',
  'updated_at',
  'removed_at',
  'scorer_refs',
  'missing_answers',
  'changed_answers',
  'shown_order',
] as const;

/** Returns the ids of the queue's scorers, followed by those of former scorers that have answers. */
async function scorerIds(context: Context, queue: Queue): Promise<string[]> {
  const key = toQueueKey(queue);
  const ids = new Set(queue.scorer_refs.map(nameInRef));
  const former = [
    ...(await context.store.queues.readFormerScorers(key)).flatMap((set) => set.scorer_refs),
    ...(await loadRubrics(context, queue)).flatMap(listScorerRefs),
  ];
  if (former.every((ref) => ids.has(nameInRef(ref)))) return [...ids];
  for await (const items of context.store.items.streamWorked(key)) {
    const { feedback } = await context.store.work.read(key, items);
    for (const { annotation_ref: ref } of feedback) if (ref) ids.add(nameInRef(ref));
  }
  return [...ids];
}

export async function loadAnswerColumns(context: Context, queue: Queue): Promise<Column[]> {
  const ids = await scorerIds(context, queue);
  const after: (keyof AnswerRow)[] = [...AFTER_ANSWERS];
  if (hasConditions(queue)) after.push('not_asked');
  if (await loadCarriedRubrics(context, queue)) after.push('original_answers');
  if (queue.has_gold) after.push('gold');
  if (queue.had_suggestions) after.push('suggested');
  const fixed = (name: keyof AnswerRow): Column => [name, (row) => row[name]];
  const answer = (id: string): Column => [
    answerColumnName(id, ids, [...BEFORE_ANSWERS, ...after]),
    (row) => valueAt(row.answers, [id]),
  ];
  return [...BEFORE_ANSWERS.map(fixed), ...ids.map(answer), ...after.map(fixed)];
}
