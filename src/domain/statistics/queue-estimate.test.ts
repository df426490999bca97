import { expect, test } from 'vitest';
import { seededRandom } from '../random.ts';
import { countDiscoveries, runAltTest } from './alt-test.ts';
import { wilsonInterval } from './estimate.ts';
import { intervalForMean, ShareTally } from './item-intervals.ts';
import { countLabelsNeeded, estimateMean, estimateShare } from './queue-estimate.ts';
import { studentCdf, studentReach } from './student.ts';

const many = (count: number, label, score) => Array.from({ length: count }, () => ({ label, score }));
const near = (values: number[]) => values.map((value) => expect.closeTo(value, 5));

test("Student's t matches the printed tables", () => {
  expect([1, 2, 5, 30, 199, 200, 1000].map(studentReach)).toEqual(
    near([12.706205, 4.302653, 2.570582, 2.042272, 1.971957, 1.971896, 1.962339]),
  );
  expect([studentCdf(-1.812461, 10), studentCdf(0, 7), studentCdf(1, 1)]).toEqual(near([0.05, 0.5, 0.75]));
});

test("a share weighs each of the judge's answers by its items, and a stratum without labels takes the overall mean", () => {
  const items = [
    ...[...many(9, true, true), ...many(1, false, true), ...many(10, undefined, true)],
    ...[...many(1, true, false), ...many(9, false, false), ...many(60, undefined, false)],
    ...many(10, undefined, undefined),
  ];
  expect(estimateShare(items).estimate).toBeCloseTo(0.2 * 0.9 + 0.7 * 0.1 + 0.1 * 0.5);
  expect(estimateShare(items.map(({ label }) => ({ label, score: undefined })))).toEqual({
    estimate: 0.5,
    interval: near(wilsonInterval(0.5, 21 / 0.8)),
    gain: 1,
  });
});

test('no labels give no estimate, all labels give no doubt, and labels that never vary give a mean no interval', () => {
  expect(estimateShare(many(5, undefined, true)).estimate).toBeNull();
  expect(estimateMean(many(5, undefined, 1)).estimate).toBeNull();
  expect(estimateShare(many(5, true, false)).interval).toEqual([1, 1]);
  expect(estimateMean([...many(1, 1, 5), ...many(1, 2, 0)]).interval).toEqual([1.5, 1.5]);
  expect(estimateMean([...many(5, 3, 1), ...many(5, undefined, 2)])).toEqual({ estimate: 3, interval: null, gain: 1 });
});

test('a judge who scores backwards does not move a mean', () => {
  expect(estimateMean([...many(5, 1, 5), ...many(5, 5, 1), ...many(30, undefined, 5)]).estimate).toBe(3);
});

test('about 95% of the intervals hold the truth, though the judge is too generous and has gaps', () => {
  const random = seededRandom(3);
  const queue = Array.from({ length: 400 }, () => {
    const truth = random();
    return { truth, score: random() < 0.1 ? undefined : truth + 0.6 * random() };
  });
  const share = queue.filter(({ truth }) => truth > 0.6).length / queue.length;
  const mean = queue.reduce((total, { truth }) => total + truth, 0) / queue.length;
  const holds = ({ interval }, truth: number) => Number(interval[0] <= truth && truth <= interval[1]);
  let [shares, means] = [0, 0];
  for (let run = 0; run < 500; run++) {
    const items = queue.map(({ truth, score }) => ({ label: random() < 0.25 ? truth : undefined, score }));
    const isHigh = (value?: number) => (value === undefined ? value : value > 0.6);
    shares += holds(
      estimateShare(items.map(({ label, score }) => ({ label: isHigh(label), score: isHigh(score) }))),
      share,
    );
    means += holds(estimateMean(items), mean);
  }
  for (const held of [shares, means]) expect(Math.abs(held / 500 - 0.95)).toBeLessThanOrEqual(0.03);
});

test('halving an interval takes four times the labels, or fewer as the queue runs out', () => {
  expect([countLabelsNeeded(100, 1e9, 4), countLabelsNeeded(100, 200, 4)]).toEqual([400, 160]);
});

test('asking three people who always agree narrows no interval', () => {
  const measure = (people: number) => {
    const tally = new ShareTally(2);
    const answers = [0, 0, 0, 1, 0, 1, 0, 0].map((answer) => new Array<number>(people).fill(answer));
    for (const item of answers) {
      tally.startItem(people);
      for (const answer of item) tally.addHit(answer);
    }
    return [
      tally.intervals()[1],
      intervalForMean(
        0.25,
        answers.flat(),
        answers.map(() => people),
      ),
    ];
  };
  const reach = 2.364624 * Math.sqrt(1.5 / 7 / 8);
  for (const people of [1, 3])
    expect(measure(people)).toEqual([near(wilsonInterval(0.25, 8)), near([0.25 - reach, 0.25 + reach])]);
});

test('the Alternative Annotator Test needs 30 items, counts a tie for both, and allows the judge epsilon', () => {
  const run = (items: number, wrong: number, epsilon = 0.2) =>
    runAltTest(
      Array.from({ length: items }, (_, at) => ({
        judge: Number(at < wrong),
        people: ['a', 'b'].map((id) => ({ id, answer: 0 })),
      })),
      (a, b) => Number(a !== b),
      epsilon,
    );
  expect(run(29, 0)).toMatchObject({ annotators: 0, advantage: null, most_items: 29 });
  expect(run(30, 0)).toMatchObject({ annotators: 2, won: 2, advantage: 1 });
  expect(run(100, 10)).toMatchObject({ won: 2, advantage: 0.9 });
  expect(run(100, 10, 0.1).won).toBe(0);
  expect(run(100, 100).won).toBe(0);
  // With three tests, the limits are 0.0091, 0.0182 and 0.0273.
  expect(
    [
      [0.01, 0.018, 0.03],
      [0.01, 0.02, 0.03],
    ].map(countDiscoveries),
  ).toEqual([2, 0]);
});
