import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../random.ts';
import { classify, type ClassPair } from './classification.ts';
import { measureCloseness } from './closeness.ts';
import { type Cell, cohenKappa } from './cohen.ts';
import { NO_VARIATION, proportion, sum, TOO_FEW } from './estimate.ts';
import { exactAgreement } from './exact-agreement.ts';
import { krippendorffAlpha, type Level, LEVELS } from './krippendorff.ts';

const near = (value: number) => expect.closeTo(value, 9);
const times = <T>(count: number, entry: T): T[] => new Array<T>(count).fill(entry);

describe("Krippendorff's alpha", () => {
  /** Straight from the definition, a pair at a time. */
  function plainAlpha(items: number[][], level: Level): number {
    const all = items.flat();
    const count = (holds: (x: number) => boolean) => all.filter(holds).length;
    const between = (a: number, b: number) => count((x) => x >= Math.min(a, b) && x <= Math.max(a, b));
    const distance = {
      nominal: (a: number, b: number) => Number(a !== b),
      ordinal: (a: number, b: number) => (between(a, b) - (count((x) => x === a) + count((x) => x === b)) / 2) ** 2,
      interval: (a: number, b: number) => (a - b) ** 2,
    }[level];
    const spread = (some: number[]) => sum(some.flatMap((a) => some.map((b) => distance(a, b)))) / (some.length - 1);
    return 1 - sum(items.map(spread)) / spread(all);
  }

  test.each(LEVELS)('at the %s level follows the definition, or says why it cannot', (level) => {
    const item = fc.array(fc.constantFrom(-2, 0, 0.5, 7), { minLength: 2, maxLength: 4 });
    fc.assert(
      fc.property(fc.array(item, { minLength: 2, maxLength: 8 }), (items) => {
        const expected = plainAlpha(items, level);
        expect(krippendorffAlpha(items, level).value).toEqual(Number.isNaN(expected) ? null : near(expected));
      }),
    );
    expect(krippendorffAlpha([[1, 2]], level)).toEqual({ value: null, interval: null, reason: TOO_FEW });
    expect(krippendorffAlpha(times(20, [0.1, 0.1, 0.1]), level)).toMatchObject({ value: null, reason: NO_VARIATION });
    const perfect = [...times(10, [0.1, 0.1, 0.1]), ...times(10, [0.7, 0.7])];
    expect(krippendorffAlpha(perfect, level)).toEqual({ value: 1, interval: null, reason: null });
  });

  test('is the same in any unit, however large or far from 0', () => {
    const items = [
      [1, 2],
      [4, 4],
      [6, 8],
    ];
    for (const unit of [(x: number) => x * 1e300, (x: number) => x + 1e15]) {
      expect(
        krippendorffAlpha(
          items.map((item) => item.map(unit)),
          'interval',
        ).value,
      ).toEqual(near(plainAlpha(items, 'interval')));
    }
  });

  // Two raters who differ on a tenth of balanced items: alpha is 1 − 2·0.1, and its standard error 2·√(0.1·0.9/n).
  test.each([200, 20_000])('has an interval of the right width, and always the same, on %i items', (size) => {
    const items = Array.from({ length: size }, (_, at) => [at % 2, at % 20 < 2 ? 1 - (at % 2) : at % 2]);
    const { interval } = krippendorffAlpha(items, 'nominal');
    const [low = 0, high = 0] = interval ?? [];
    expect((low + high) / 2).toBeCloseTo(0.8, 1);
    expect(Math.abs((high - low) / (2 * 1.96 * 2 * Math.sqrt(0.09 / size)) - 1)).toBeLessThan(0.15);
    expect(krippendorffAlpha(items, 'nominal').interval).toEqual(interval);
  });

  test('has an interval around the true value where no two items are alike', () => {
    const random = seededRandom(7);
    // The shared part has four fifths of the variance.
    const items = Array.from({ length: 5000 }, () => 2 * random()).map((shared) => [
      shared + random(),
      shared + random(),
    ]);
    const [low = 1, high = 0] = krippendorffAlpha(items, 'interval').interval ?? [];
    expect([low < 0.8, high > 0.8, high - low < 0.03]).toEqual([true, true, true]);
  });
});

test("percent agreement, Fleiss' kappa and Gwet's AC1 weigh each item the same", () => {
  // The items agree by 1, 1/3 and 1, so by 7/9; the categories' shares are 5/9 and 4/9, which meet by chance in 41/81.
  const items = [
    [0, 0],
    [0, 0, 1],
    [1, 1, 1, 1],
  ];
  expect(exactAgreement(items, 2)).toEqual({ percent: near(7 / 9), fleiss: near(22 / 40), gwet: near(23 / 41) });
  expect(exactAgreement(items, 3).gwet).toEqual(near(43 / 61));
  expect(exactAgreement(times(5, [1, 1]), 2)).toEqual({ percent: 1, fleiss: null, gwet: null });
  expect(exactAgreement([[0, 1]], 2)).toEqual({ percent: 0, fleiss: null, gwet: null });
  expect(exactAgreement([], 2).percent).toBeNull();
});

test("Cohen's kappa weighs by the distance on the scale", () => {
  // The raters' totals on 1, 2 and 4 are 3, 0, 1 and 2, 1, 1. Their 16 pairings are 9, 20 and 52 apart in all.
  const cells: Cell[] = [
    [1, 1, 2],
    [1, 2, 1],
    [4, 4, 1],
  ];
  expect([cohenKappa(cells), cohenKappa(cells, 'linear'), cohenKappa(cells, 'quadratic')]).toEqual(
    [1 - 4 / 9, 1 - 4 / 20, 1 - 4 / 52].map(near),
  );
  expect([cohenKappa([[1, 1, 9]]), cohenKappa([[1, 2, 1]])]).toEqual([null, null]);
});

test('a classification leaves undefined what was never said', () => {
  const verdicts = [
    ...times<ClassPair>(6, [0, 0]),
    ...times<ClassPair>(2, [0, 1]),
    ...times<ClassPair>(3, [1, 1]),
    [2, 0] as const,
  ];
  const { classes, ...whole } = classify(verdicts, 4);
  expect(classes.map(({ precision, recall, f1 }) => [precision.value, recall.value, f1.value])).toEqual([
    [6 / 7, 6 / 8, 12 / 15],
    [3 / 5, 1, 6 / 8],
    [null, 0, 0],
    [null, null, null],
  ]);
  expect(whole).toMatchObject({
    accuracy: { value: 0.75 },
    kappa: { value: near((108 - 71) / (144 - 71)) },
    precision: { value: near((6 / 7 + 3 / 5) / 2) },
    recall: { value: near(1.75 / 3) },
    f1: { value: near(1.55 / 3) },
  });
  expect(classify(times<ClassPair>(12, [0, 0]), 2).kappa).toMatchObject({ value: null, reason: NO_VARIATION });
  expect(classify([], 2)).toMatchObject({ accuracy: { value: null }, f1: { value: null } });
});

test('ten of ten is not certain', () => {
  expect(proportion(10, 10, '').interval).toEqual([near(10 / (10 + 1.959964 ** 2)), near(1)]);
});

test('errors in both directions cancel in the bias alone', () => {
  expect(
    measureCloseness(
      [
        [1, 4],
        [5, 4],
      ],
      'interval',
    ),
  ).toMatchObject({ mean_error: { value: 2 }, bias: { value: 1 } });
});
