import { isImportedAnnotator } from '../accounts/imported.ts';
import type { Feedback } from '../feedback/feedback.ts';
import { sameJson } from '../json/json.ts';
import type { Work } from '../queues/item.ts';
import { latestRulings } from '../results/rulings.ts';
import { type CarriedCompletion, carryCompletion } from './follow-ups.ts';
import type { Rubric } from './rubric.ts';
import { collectStrayAnswers, listStoredAnswers } from './stored-answers.ts';

/** Reads one person's completion from all of the queue's feedback on the item, which must come oldest first. */
export function readCompletion(rubrics: readonly Rubric[], annotatorId: string, rows: Feedback[]): CarriedCompletion {
  const stored = listStoredAnswers(rows.filter((row) => row.wb_user_id === annotatorId));
  const ruledRefs = latestRulings(rows, rubrics).map(({ scorer_ref }) => scorer_ref);
  const completion = carryCompletion(rubrics, stored, ruledRefs);
  return { ...completion, answers: { ...collectStrayAnswers(rubrics, stored), ...completion.answers } };
}

/** Turns work with its answers as they are stored into work under the last of `rubrics`. */
export function carryWork(rubrics: readonly Rubric[], work: Work, rows: Feedback[]): Work {
  const { answers, later, ask } = readCompletion(rubrics, work.annotator.id, rows);
  const comesBack = work.counted && ask.length > 0 && !isImportedAnnotator(work.annotator.id);
  return {
    ...work,
    answers,
    ...(!sameJson(answers, work.answers) && { stored_answers: work.answers }),
    ...(work.annotation_state === 'completed' && later.length > 0 && { later_scorer_refs: later }),
    ...(comesBack && { ask }),
  };
}
