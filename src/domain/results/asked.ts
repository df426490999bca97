// What conditions mean for an item that several people have answered.
import { findUnaskedRefs, meetsCondition } from '../queues/conditions.ts';
import { type Answered, findRuling, type SheetItem, type SheetScorer, type SheetWork } from './sheet.ts';

export type LinkedScorer = Pick<SheetScorer, 'ref' | 'object_id' | 'condition' | 'dependsOn'>;

/** Whether this person was asked the question, going by their own answers. */
export function wasAsked(scorer: LinkedScorer, { answers }: Pick<SheetWork, 'answers'>): boolean {
  return !scorer.dependsOn || !findUnaskedRefs([...scorer.dependsOn, scorer], answers).has(scorer.ref);
}

/**
 * Says whether a question applies to the item as a whole. The ruling on the earlier question decides, or else more than
 * half of the answers to it. An even split is `unresolved`.
 */
export function decideAsked(item: Answered, scorer: LinkedScorer): 'asked' | 'not_asked' | 'unresolved' {
  const { condition } = scorer;
  const earlier = scorer.dependsOn?.at(-1);
  if (!condition || !earlier) return 'asked';
  const before = decideAsked(item, earlier);
  if (before === 'not_asked') return before;
  const ruling = findRuling(item, earlier.ref);
  if (ruling) return meetsCondition(condition, ruling.value) ? before : 'not_asked';
  const voters = item.work.filter((one) => one.counted && earlier.ref in one.answers && wasAsked(earlier, one));
  const asked = voters.filter((one) => wasAsked(scorer, one)).length;
  if (asked * 2 > voters.length) return before;
  return asked > 0 && asked * 2 === voters.length ? 'unresolved' : 'not_asked';
}

/** Whether a disputed question still lacks a ruling. One that does not apply to the item needs none. */
export function awaitsRuling(item: Answered, scorer: LinkedScorer): boolean {
  return !findRuling(item, scorer.ref) && decideAsked(item, scorer) !== 'not_asked';
}

/** Counts the counted completions that were not asked the question. */
export function countUnaskedCompletions(items: SheetItem[], scorer: LinkedScorer): number {
  let count = 0;
  for (const { work } of items) for (const one of work) if (one.counted && !wasAsked(scorer, one)) count++;
  return count;
}
