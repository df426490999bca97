import { type Json, numberOf } from '../../../domain/json/json.ts';
import { answerLabel, getKind, type Question, questionOf } from '../../../domain/questions/question.ts';
import type { Work } from '../../../domain/queues/item.ts';
import type { QueueScorer } from '../../../domain/queues/queue.ts';

export function questionOfScorer({ spec }: QueueScorer): Question {
  return questionOf(spec?.field_schema ?? {});
}

/** Sums up everyone's answers to one scorer in a line: the mean of numbers, or else each distinct answer. Extras come last. */
export function answerSummary(scorer: QueueScorer, work: Pick<Work, 'answers' | 'counted'>[]): string {
  const question = questionOfScorer(scorer);
  const summary = (counted: boolean): string[] => {
    const values = work
      .filter((one) => one.counted === counted)
      .map(({ answers }) => answers[scorer.ref])
      .filter((value) => value !== undefined);
    if (getKind(question).measuring.hasMean && values.length > 1) return [String(Number(mean(values).toFixed(2)))];
    return [...new Set(values.map((value) => answerLabel(question, value)))];
  };
  return [...summary(true), ...summary(false).map((label) => `${label} (extra)`)].join(' · ');
}

function mean(values: Json[]): number {
  return values.reduce<number>((sum, value) => sum + (numberOf(value) ?? 0), 0) / values.length;
}
