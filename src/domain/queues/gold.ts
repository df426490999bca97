// Which of the items that an annotator is served are gold.
import { hashToUnit } from '../random.ts';
import type { Queue } from './queue.ts';

/** A gold item that takes the place of an ordinary one. */
export interface GoldTurn {
  itemId: string;
  isPractice: boolean;
}

/** `goldIds` are in the order of marking. The first few are for practice, and are the same for everyone. */
export function listPracticeIds({ practice_items }: Pick<Queue, 'practice_items'>, goldIds: string[]): string[] {
  return goldIds.slice(0, practice_items);
}

/**
 * Whether an annotator's item with this number, from 0, is gold. Each run of `1 / rate` items has one, at a random
 * place, so the rate is met closely and there is no rhythm to learn.
 */
export function isGoldTurn(rate: number, seed: string, turn: number): boolean {
  const countBefore = (turns: number): number => {
    const runs = Math.floor(turns * rate);
    return runs + Number(turns * rate - runs > hashToUnit(`${runs} ${seed}`));
  };
  return countBefore(turn + 1) > countBefore(turn);
}

/**
 * Plans an annotator's next `count` new claims, after `turns` items so far. An ordinary item is undefined. `unmet` are
 * the gold items that they have neither finished nor hold.
 */
export function planGoldTurns(
  queue: Pick<Queue, 'id' | 'gold_rate'>,
  { unmet, turns }: { unmet: GoldTurn[]; turns: number },
  count: number,
): (GoldTurn | undefined)[] {
  const left = [...unmet];
  return Array.from({ length: count }, (_, at) =>
    left[0]?.isPractice || isGoldTurn(queue.gold_rate, queue.id, turns + at) ? left.shift() : undefined,
  );
}

/** Fills a plan with ordinary items. Gold stands only among other work, so it ends with them. Practice does not. */
export function fillGoldTurns(plan: (GoldTurn | undefined)[], ordinaryIds: string[], count: number): string[] {
  const left = [...ordinaryIds];
  return Array.from({ length: count }, (_, at) => {
    const gold = plan[at];
    return gold && (gold.isPractice || left.length > 0) ? gold.itemId : left.shift();
  }).filter((id) => id !== undefined);
}
