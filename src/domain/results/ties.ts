import { getKind } from '../questions/question.ts';
import { breaksTies, countPlannedSlots, type SlotPlan } from '../queues/item-slots.ts';
import { finalValue } from './final-value.ts';
import type { Answered, SheetScorer } from './sheet.ts';

/**
 * Whether the item has all its planned answers, and they leave a required question without a final value. Free texts
 * nearly always differ, so they make no tie.
 */
export function needsTieBreak(plan: SlotPlan, item: Answered & { position: number }, scorers: SheetScorer[]): boolean {
  if (!breaksTies(plan)) return false;
  const completions = item.work.filter(({ counted }) => counted).length;
  if (completions < 2 || completions !== countPlannedSlots(plan, item.position)) return false;
  return scorers.some(
    (scorer) =>
      scorer.required &&
      getKind(scorer.question).merging.differenceIsDispute &&
      finalValue(item, scorer).source === 'unresolved',
  );
}
