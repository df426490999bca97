// The agreement on each option of a multi-select. The answers are read once, and an option costs only its own picks.
import type { Option } from '../questions/options.ts';
import type { Cell } from '../statistics/cohen.ts';
import { preparePickAgreement } from '../statistics/pick-agreement.ts';
import { findOptionIndex, findPickedIndexes } from '../questions/option-indexes.ts';
import { measurePair, type AnnotatorNameLookup, type Pair, measureAllPairs } from './pairs.ts';
import type { SheetItem } from './sheet.ts';

/** The ids of those who picked one option, by the item's place in `raters`. */
type Pickers = Map<number, string[]>;

interface OptionFigures extends Option, ReturnType<ReturnType<typeof preparePickAgreement>> {
  items: number;
  pairs: Pair[];
}

export function measureOptions(
  items: SheetItem[],
  ref: string,
  options: Option[],
  nameOf: AnnotatorNameLookup,
): OptionFigures[] {
  const raters: string[][] = [];
  const pickersByOption = options.map((): Pickers => new Map());
  for (const { work } of items) {
    const rated = work.filter(({ counted, answers }) => counted && answers[ref] !== undefined);
    if (rated.length < 2) continue;
    const item = raters.push(rated.map(({ annotator_id }) => annotator_id)) - 1;
    for (const { annotator_id: id, answers } of rated) {
      for (const place of findPickedIndexes(options, answers[ref] ?? null)) {
        const pickers = pickersByOption[place];
        pickers?.set(item, [...(pickers.get(item) ?? []), id]);
      }
    }
  }
  const measure = preparePickAgreement(raters.map((ids) => ids.length));
  const measurePairs = preparePairs(raters, nameOf);
  return options.map((option) => {
    const pickers = pickersByOption[findOptionIndex(options, option.value) ?? 0] ?? new Map<number, string[]>();
    const figures = measure(Array.from(pickers, ([item, ids]) => [item, ids.length]));
    return { ...option, ...figures, items: raters.length, pairs: measurePairs(pickers) };
  });
}

/** Starts from the pairs as they are for an option that nobody picked, and measures again those that a pick touches. */
function preparePairs(raters: string[][], nameOf: AnnotatorNameLookup): (pickers: Pickers) => Pair[] {
  const unpicked = measureAllPairs({ raters, ratings: raters.map((ids) => ids.map(() => 0)) }, 'nominal', nameOf);
  const partners = new Map<string, Map<string, Pair>>();
  for (const pair of unpicked) {
    const [a, b] = pair.annotator_ids;
    partners.set(a, (partners.get(a) ?? new Map<string, Pair>()).set(b, pair));
    partners.set(b, (partners.get(b) ?? new Map<string, Pair>()).set(a, pair));
  }
  return (pickers) => {
    const tables = new Map<Pair, Record<'first' | 'second' | 'both', number>>();
    for (const [item, ids] of pickers) {
      const picked = new Set(ids);
      for (const id of ids) {
        for (const other of raters[item] ?? []) {
          const pair = partners.get(id)?.get(other);
          if (!pair) continue;
          const table = tables.get(pair) ?? { first: 0, second: 0, both: 0 };
          tables.set(pair, table);
          const isFirst = pair.annotator_ids[0] === id;
          if (!picked.has(other)) table[isFirst ? 'first' : 'second']++;
          else if (isFirst) table.both++;
        }
      }
    }
    return unpicked.map((pair) => {
      const table = tables.get(pair);
      if (!table) return pair;
      const { first, second, both } = table;
      const cells: Cell[] = [
        [0, 0, pair.items - first - second - both],
        [1, 0, first],
        [0, 1, second],
        [1, 1, both],
      ];
      return { ...pair, ...measurePair(cells, 'nominal') };
    });
  };
}
