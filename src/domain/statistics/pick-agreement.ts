// Agreement on whether an option is picked. Everyone agrees on an item where nobody picked it, so only the items where
// somebody did are visited.
import { increaseCount } from '../counts.ts';
import { type Estimate, FEWEST_ITEMS, NO_VARIATION, sum, TOO_FEW, unknownEstimate } from './estimate.ts';
import { agreementFromSums, type ExactAgreement } from './exact-agreement.ts';
import { alphaFromPairs } from './krippendorff.ts';
import { Resampling } from './resampling.ts';

/** How many people picked the option, by the item's place. Items where nobody did are left out. */
type Picks = Iterable<readonly [item: number, pickers: number]>;

interface PickAgreement extends ExactAgreement {
  alpha: Estimate;
  differing: number;
  varied_items: number;
}

/** `raters` says how many people rated each item. The returned function measures one option. */
export function preparePickAgreement(raters: readonly number[]): (picks: Picks) => PickAgreement {
  const items = raters.length;
  const resampling = new Resampling(items);
  const ratingsByBlock = new Map<number, number>();
  raters.forEach((people, item) => increaseCount(ratingsByBlock, resampling.blockFor(item), people));
  const totals = resampling.sum(ratingsByBlock);

  const estimateAlpha = (withinByBlock: Map<number, number>, picksByBlock: Map<number, number>): Estimate => {
    if (items < FEWEST_ITEMS) return unknownEstimate(TOO_FEW);
    if (picksByBlock.size === 0) return unknownEstimate(NO_VARIATION);
    const [within, picked] = [resampling.sum(withinByBlock), resampling.sum(picksByBlock)];
    return resampling.estimate((sample) => {
      const total = totals[sample] ?? 0;
      const yes = picked[sample] ?? 0;
      return alphaFromPairs(within[sample] ?? 0, total, 2 * yes * (total - yes));
    }, NO_VARIATION);
  };

  return (picks) => {
    const [withinByBlock, picksByBlock] = [new Map<number, number>(), new Map<number, number>()];
    let [differing, unanimous, disagreeing, weight] = [0, 0, 0, 0];
    for (const [item, pickers] of picks) {
      const people = raters[item] ?? 0;
      const unequalShare = (2 * pickers * (people - pickers)) / (people * (people - 1));
      if (pickers < people) differing++;
      else unanimous++;
      disagreeing += unequalShare;
      weight += pickers / people;
      increaseCount(withinByBlock, resampling.blockFor(item), people * unequalShare);
      increaseCount(picksByBlock, resampling.blockFor(item), pickers);
    }
    const picked = sum(picksByBlock.values());
    const weights = picked > 0 && picked < (totals[0] ?? 0) ? [items - weight, weight] : [items];
    return {
      ...agreementFromSums(items, items - disagreeing, weights, 2),
      alpha: estimateAlpha(withinByBlock, picksByBlock),
      differing,
      varied_items: Math.min(differing + unanimous, items - unanimous),
    };
  };
}
