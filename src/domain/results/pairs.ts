import { z } from 'zod';
import { count } from '../common-schemas.ts';
import { type Cell, cohenKappa, CrossTable } from '../statistics/cohen.ts';
import { FEWEST_ITEMS, NO_VARIATION, sum, TOO_FEW } from '../statistics/estimate.ts';
import type { Level } from '../statistics/krippendorff.ts';

/** How two annotators agree on the items that both answered. */
export const pair = z.object({
  a: z.string().describe('A name'),
  b: z.string(),
  annotator_ids: z.tuple([z.string(), z.string()]),
  items: count.describe('Those that both answered'),
  differing: count,
  cohen_kappa: z.number().nullable(),
  linear_kappa: z.number().nullable().describe('On a scale'),
  quadratic_kappa: z.number().nullable(),
  reason: z.string().nullable().describe('Why cohen_kappa is null'),
});
export type Pair = z.infer<typeof pair>;

/** The ratings of each item that two or more people rated, and the ids of those people in the same order. */
export interface Rated {
  ratings: number[][];
  raters: string[][];
}

export type AnnotatorNameLookup = (annotatorId: string) => string;

export type DifferenceRule = (a: number, b: number) => boolean;

const areUnequal: DifferenceRule = (a, b) => a !== b;

export const NOT_CATEGORIES = 'Kappa and AC1 are for categories, not for free numbers.';

/** Measures each pair of annotators, in the order of their names. */
export function measureAllPairs(
  { ratings, raters }: Rated,
  level: Level,
  nameOf: AnnotatorNameLookup,
  differ = areUnequal,
): Pair[] {
  const everyone = new Set<string>();
  for (const some of raters) for (const id of some) everyone.add(id);
  const ids = [...everyone].sort((a, b) => nameOf(a).localeCompare(nameOf(b), 'en', { numeric: true }));
  const placeById = new Map(ids.map((id, at) => [id, at]));
  const tables = new Map<number, CrossTable>();
  ratings.forEach((given, item) => {
    const places = raters[item]?.map((id) => placeById.get(id) ?? 0) ?? [];
    for (let first = 0; first < places.length; first++) {
      for (let second = 0; second < places.length; second++) {
        const [a = 0, b = 0, ofA = 0, ofB = 0] = [places[first], places[second], given[first], given[second]];
        if (a >= b) continue;
        let table = tables.get(a * ids.length + b);
        if (!table) tables.set(a * ids.length + b, (table = new CrossTable()));
        // For free numbers, it matters here only whether they differ.
        if (level === 'interval') table.add(0, Number(differ(ofA, ofB)));
        else table.add(ofA, ofB);
      }
    }
  });
  return [...tables]
    .sort(([a], [b]) => a - b)
    .map(([key, table]) => {
      const [a = '', b = ''] = [ids[Math.floor(key / ids.length)], ids[key % ids.length]];
      return {
        a: nameOf(a),
        b: nameOf(b),
        annotator_ids: [a, b],
        ...measurePair(table.cells(), level, level === 'interval' ? areUnequal : differ),
      };
    });
}

export function measurePair(cells: Cell[], level: Level, differ = areUnequal): Omit<Pair, 'a' | 'b' | 'annotator_ids'> {
  const items = sum(cells.map((cell) => cell[2]));
  const kappa = level === 'interval' ? null : cohenKappa(cells);
  const lack = level === 'interval' ? NOT_CATEGORIES : items < FEWEST_ITEMS ? TOO_FEW : NO_VARIATION;
  return {
    items,
    differing: sum(cells.map(([ofA, ofB, some]) => (differ(ofA, ofB) ? some : 0))),
    cohen_kappa: kappa,
    linear_kappa: level === 'ordinal' ? cohenKappa(cells, 'linear') : null,
    quadratic_kappa: level === 'ordinal' ? cohenKappa(cells, 'quadratic') : null,
    reason: kappa === null ? lack : null,
  };
}
