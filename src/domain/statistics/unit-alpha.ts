import { bootstrap } from './bootstrap.ts';
import { type Estimate, NO_VARIATION } from './estimate.ts';
import { alphaFromPairs } from './krippendorff.ts';

/**
 * Nominal alpha over many small units that each person picks or not, such as characters. In an item's list, entry `n`
 * counts the units that exactly `n` people picked. Whole items are resampled, since their units are not independent.
 */
export function alphaOverUnits(items: readonly number[][]): Estimate {
  const estimate = bootstrap(items, 3, (units, add) => {
    const people = units.length - 1;
    units.forEach((count, pickers) => {
      add(0, (count * 2 * pickers * (people - pickers)) / (people - 1));
      add(1, count * people);
      add(2, count * pickers);
    });
  });
  return estimate(
    ([within = 0, total = 0, picked = 0]) => alphaFromPairs(within, total, 2 * picked * (total - picked)),
    NO_VARIATION,
  );
}
