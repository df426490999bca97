import { z } from 'zod';
import { bootstrap } from './bootstrap.ts';
import { estimate, FEWEST_ITEMS, NO_VARIATION, proportion, sum, TOO_FEW, unknownEstimate } from './estimate.ts';

/** The indexes of an item's true class and of its predicted class. */
export type ClassPair = readonly [truth: number, predicted: number];

const ofClass = z.object({ precision: estimate, recall: estimate, f1: estimate });

export const classification = ofClass
  .extend({ accuracy: estimate, kappa: estimate, classes: z.array(ofClass) })
  .describe("The whole's precision, recall and F1 are the means of the classes'");
type Classification = z.infer<typeof classification>;

/** The matrix has a row for each true class, and a column for each predicted one. */
export function confusionMatrix(verdicts: readonly ClassPair[], classes: number): number[][] {
  const matrix = Array.from({ length: classes }, () => new Array<number>(classes).fill(0));
  for (const [truth, predicted] of verdicts) {
    const row = matrix[truth];
    if (row) row[predicted] = (row[predicted] ?? 0) + 1;
  }
  return matrix;
}

type Counts = Record<'hits' | 'actual' | 'predicted', number>;

const ratio = (part: number, whole: number): number | null => (whole === 0 ? null : part / whole);
const precisionOf = ({ hits, predicted }: Counts): number | null => ratio(hits, predicted);
const recallOf = ({ hits, actual }: Counts): number | null => ratio(hits, actual);
const f1Of = ({ hits, actual, predicted }: Counts): number | null => ratio(2 * hits, actual + predicted);

/** The sums hold three counts for each class. */
function countsIn(sums: Float64Array, at: number): Counts {
  return { hits: sums[3 * at] ?? 0, actual: sums[3 * at + 1] ?? 0, predicted: sums[3 * at + 2] ?? 0 };
}

function kappaOf(sums: Float64Array): number | null {
  let [total, agreed, byChance] = [0, 0, 0];
  for (let at = 0; at < sums.length / 3; at++) {
    const { hits, actual, predicted } = countsIn(sums, at);
    total += actual;
    agreed += hits;
    byChance += actual * predicted;
  }
  return ratio(total * agreed - byChance, total ** 2 - byChance);
}

/** Averages a figure over the classes for which it is defined. */
function meanOverClasses(sums: Float64Array, figure: (counts: Counts) => number | null): number | null {
  let [total, classes] = [0, 0];
  for (let at = 0; at < sums.length / 3; at++) {
    const value = figure(countsIn(sums, at));
    if (value === null) continue;
    total += value;
    classes++;
  }
  return ratio(total, classes);
}

const NO_ITEMS = 'No item has both a final value and a score.';

export function classify(verdicts: readonly ClassPair[], classes: number): Classification {
  const estimateOf = bootstrap(verdicts, 3 * classes, ([truth, predicted], add) => {
    add(3 * truth, Number(truth === predicted));
    add(3 * truth + 1, 1);
    add(3 * predicted + 2, 1);
  });
  const macro = (figure: (counts: Counts) => number | null): Classification['f1'] =>
    estimateOf((sums) => meanOverClasses(sums, figure), NO_ITEMS);
  const matrix = confusionMatrix(verdicts, classes);
  const hits = matrix.map((row, at) => row[at] ?? 0);
  return {
    accuracy: proportion(sum(hits), verdicts.length, NO_ITEMS),
    kappa: verdicts.length < FEWEST_ITEMS ? unknownEstimate(TOO_FEW) : estimateOf(kappaOf, NO_VARIATION),
    precision: macro(precisionOf),
    recall: macro(recallOf),
    f1: macro(f1Of),
    classes: matrix.map((row, at) => ({
      precision: proportion(hits[at] ?? 0, sum(matrix.map((other) => other[at] ?? 0)), 'The judge never said this.'),
      recall: proportion(hits[at] ?? 0, sum(row), 'This is never the final value.'),
      f1: estimateOf((sums) => f1Of(countsIn(sums, at)), 'Neither people nor the judge said this.'),
    })),
  };
}
