import type { TrainingUse } from '../questions/kinds/question-kind.ts';
import { getKind, parseQuestion } from '../questions/question.ts';
import type { QueueScorer } from '../queues/queue.ts';

export const trainingKinds = ['chat', 'preference'] as const;
export type TrainingKind = (typeof trainingKinds)[number];

/** Returns the scorers whose final values can make this kind of training file. */
export function trainingScorers<S extends QueueScorer>(kind: TrainingKind, scorers: S[]): S[] {
  return scorers.filter((scorer) => findTrainingUse(scorer)?.file === kind);
}

export function findTrainingUse({ spec }: QueueScorer): TrainingUse | undefined {
  const question = parseQuestion(spec?.field_schema ?? {});
  return getKind(question).trainingUse(question);
}
