import type { Score } from '../feedback/scores.ts';

/** Of a judge that gives a score and a reason, the score is meant. */
export function findOnlyJudge(scores: Score[]): string | undefined {
  if (new Set(scores.map(({ scorer }) => scorer)).size > 1) return undefined;
  const narrowings = [
    scores,
    scores.filter(({ within }) => within.at(-1) !== 'reason'),
    scores.filter(({ type }) => type !== 'string'),
    scores.filter(({ type, values }) => type !== 'string' || values.length > 0),
  ];
  return narrowings.find((some) => some.length === 1)?.[0]?.path;
}
