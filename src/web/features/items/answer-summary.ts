import { type Json, toNumber } from '../../../domain/json/json.ts';
import { formatAnswer, getKind, type Question, parseQuestion } from '../../../domain/questions/question.ts';
import type { Work } from '../../../domain/queues/item.ts';
import type { QueueScorer } from '../../../domain/queues/queue.ts';

export function parseScorerQuestion({ spec }: QueueScorer): Question {
  return parseQuestion(spec?.field_schema ?? {});
}

/** Sums up everyone's answers to one scorer in a line: the mean of numbers, or else each distinct answer. Extras come last. */
export function summarizeAnswers(scorer: QueueScorer, work: Pick<Work, 'answers' | 'counted'>[]): string {
  const question = parseScorerQuestion(scorer);
  const summary = (counted: boolean): string[] => {
    const values = work
      .filter((one) => one.counted === counted)
      .map(({ answers }) => answers[scorer.ref])
      .filter((value) => value !== undefined);
    if (getKind(question).measuring.hasMean && values.length > 1) return [String(Number(mean(values).toFixed(2)))];
    return [...new Set(values.map((value) => formatAnswer(question, value)))];
  };
  return [...summary(true), ...summary(false).map((label) => `${label} (extra)`)].join(' · ');
}

function mean(values: Json[]): number {
  return values.reduce<number>((sum, value) => sum + (toNumber(value) ?? 0), 0) / values.length;
}
