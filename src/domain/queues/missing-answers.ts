// Weave's feedback and progress routes can leave a completion without its answers, or change them afterwards.
import { z } from 'zod';
import { isImportedAnnotator } from '../accounts/imported.ts';
import type { Feedback } from '../feedback/feedback.ts';
import type { JsonObject } from '../json/json.ts';
import { findUnaskedRefs } from './conditions.ts';
import { type ProgressState, work } from './item.ts';
import type { QueueScorer } from './queue.ts';

/** An annotator's work, with its missing and changed answers marked for a manager. */
export const checkedWork = work
  .extend({
    missing_scorer_refs: z.array(z.string()).describe('The required scorers that this completion does not answer'),
    changed_scorer_refs: z
      .array(z.string())
      .describe('The scorers whose answers were written through the feedback routes after the completion'),
  })
  .meta({ id: 'CheckedWork' });
export type CheckedWork = z.infer<typeof checkedWork>;

interface Completion {
  annotator_id: string;
  annotation_state: ProgressState;
  answers: JsonObject;
  later_scorer_refs?: string[];
}

/**
 * Lists the refs of the required scorers that a completion is asked and does not answer. Imported labels need not
 * answer them all.
 */
export function findMissingAnswers(scorers: QueueScorer[], completion: Completion): string[] {
  if (completion.annotation_state !== 'completed' || isImportedAnnotator(completion.annotator_id)) return [];
  const unanswered = scorers.filter(({ ref, required }) => required && completion.answers[ref] === undefined);
  if (unanswered.length === 0) return [];
  const unasked = findUnaskedRefs(scorers, completion.answers);
  return unanswered
    .map(({ ref }) => ref)
    .filter((ref) => !unasked.has(ref) && !completion.later_scorer_refs?.includes(ref));
}

/** Whether a completion lacks no required answer, and answers no scorer that the queue has dropped. */
export function answersCurrentScorers(scorers: QueueScorer[], completion: Completion): boolean {
  return (
    findMissingAnswers(scorers, completion).length === 0 &&
    Object.keys(completion.answers).every((ref) => scorers.some((scorer) => scorer.ref === ref))
  );
}

/**
 * Lists the scorer refs of the answers that were written after their author's completion. Answers sent with a
 * submission never are.
 */
export function findChangedAnswers(
  record: Omit<Completion, 'answers'> & { updated_at: string },
  rows: Feedback[],
): string[] {
  if (record.annotation_state !== 'completed') return [];
  const later = rows.filter(
    (row) => row.wb_user_id === record.annotator_id && Date.parse(row.created_at) > Date.parse(record.updated_at),
  );
  return [...new Set(later.flatMap((row) => row.annotation_ref ?? []))];
}
