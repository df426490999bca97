import { z } from 'zod';
import { count } from '../common-schemas.ts';
import type { Json } from '../json/json.ts';
import { finiteNumber } from '../questions/answer-values.ts';
import { getKind, type Question } from '../questions/kinds/registry.ts';
import { answerKey, ratingsDiffer } from '../questions/question.ts';
import { interval, wilsonInterval } from '../statistics/estimate.ts';

export const matchShare = z.object({ items: count, share: z.number(), interval }).nullable();
export type MatchShare = z.infer<typeof matchShare>;

export function answersMatch(question: Question, a: Json, b: Json): boolean {
  if (a === b || answerKey(question, a) === answerKey(question, b)) return true;
  const [first, second] = [finiteNumber(a), finiteNumber(b)];
  return first !== undefined && second !== undefined && !ratingsDiffer(question, first, second);
}

/** Two right answers in free text or marks are seldom the same, so those are not compared. */
export function isMatchable(question: Question): boolean {
  const { merging, measuring } = getKind(question);
  return merging.differenceIsDispute && !measuring.similarity?.needsCall;
}

/** Sums shares of matches under names, such as annotators' ids, item by item, so that an item weighs the same however many questions it has. */
export class MatchTally {
  readonly #sums = new Map<string, { items: number; matches: number }>();

  addItem(name: string, matches: number, compared: number): void {
    if (compared === 0) return;
    let sums = this.#sums.get(name);
    if (!sums) this.#sums.set(name, (sums = { items: 0, matches: 0 }));
    sums.items++;
    sums.matches += matches / compared;
  }

  get(name: string): MatchShare {
    const sums = this.#sums.get(name);
    if (!sums) return null;
    const share = sums.matches / sums.items;
    return { items: sums.items, share, interval: wilsonInterval(share, sums.items) };
  }
}
