import { z } from 'zod';
import { count, jsonValue, person, time } from '../common-schemas.ts';
import { limits } from '../limits.ts';
import { queueScorer, sameScorers } from '../queues/queue.ts';

/** The `error_code` of the 409 that answers a change of a rubric which someone else has changed first. */
export const RUBRIC_CHANGED = 'RUBRIC_CHANGED';

const mapping = z.object({
  from: jsonValue.describe('An old answer, or one pick of it'),
  to: jsonValue.describe('What it is read as. Null asks the question again'),
});
export type Mapping = z.infer<typeof mapping>;

export const carry = z
  .record(z.string(), z.array(mapping).max(limits.filterEntries))
  .describe("How old answers are read, by the ref of the question's new scorer");
export type Carry = z.infer<typeof carry>;

/** One version of a queue's questions, and how the answers of the version before are carried into it. */
export const rubric = z.object({
  version: count,
  source: z.enum(['created', 'settings', 'rubric']).describe("Made with the queue, by the queue's PUT, or by a change"),
  scorers: z.array(queueScorer),
  carry,
  ask_finished: z.boolean(),
});
export type Rubric = z.infer<typeof rubric>;

const authorship = { changed_at: time, changed_by: person };
export const rubricVersion = rubric.extend(authorship).meta({ id: 'RubricVersion' });
export type RubricVersion = z.infer<typeof rubricVersion>;

export const guidelinesVersion = z.object({ ...authorship, description: z.string() }).meta({ id: 'GuidelinesVersion' });
export type GuidelinesVersion = z.infer<typeof guidelinesVersion>;

export function listScorerRefs({ scorers }: Pick<Rubric, 'scorers'>): string[] {
  return scorers.map(({ ref }) => ref);
}

/**
 * Returns the versions whose answers are carried into the last one. Scorers that were replaced in the settings, which
 * is possible only before the first answer, are not carried.
 */
export function listCarriedRubrics<R extends Rubric>(history: readonly R[]): R[] {
  const first = history.findLastIndex((one, at) => {
    const before = history[at - 1];
    return !before || (one.source === 'settings' && !sameScorers(listScorerRefs(before), listScorerRefs(one)));
  });
  return history.slice(first);
}

const personsFollowUps = z.array(z.object({ annotator: person, follow_ups: count }));

/** What a change of rubric means for the counted completions of the queue's items. */
export const rubricEffects = z.object({
  follow_ups: count.describe('Completions that come back to their authors, with those that were waiting already'),
  items: count.describe('The items that have one'),
  annotators: personsFollowUps.describe('To whom they come back, the most first'),
  unreachable: count.describe('Completions that would come back, but whose authors are imported or have lost access'),
  unreachable_annotators: personsFollowUps,
  carried_answers: count.describe('Answers that stand under the new rubric'),
  dropped_answers: count.describe('Answers that stood before and no longer do. They stay in the export'),
});
export type RubricEffects = z.infer<typeof rubricEffects>;
