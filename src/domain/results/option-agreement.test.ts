import { expect, test } from 'vitest';
import type { Question } from '../questions/question.ts';
import { seededRandom } from '../random.ts';
import { measureAgreement, measureScorerAgreement, getRatingScale } from './agreement.ts';
import { countDistribution } from './distribution.ts';
import { compareJudge } from './judge.ts';
import type { SheetItem, SheetScorer } from './sheet.ts';

function multiSelect(options: number): SheetScorer {
  const question: Question = {
    kind: 'multi',
    options: Array.from({ length: options }, (_, at) => ({ value: `o${at}`, label: `Option ${at}` })),
  };
  return { ref: 'tags', object_id: 'tags', spec: null, required: true, question };
}

/** Everyone picks `o0`, and nobody picks past `o4`. */
function answeredItems(count: number): SheetItem[] {
  const random = seededRandom(count);
  const picks = () => ['o0', ...['o1', 'o2', 'o3', 'o4'].filter((_, at) => random() < 0.8 / 4 ** at)];
  return Array.from({ length: count }, (_, at) => ({
    id: `item${at}`,
    call_id: `call${at}`,
    position: at,
    rulings: [],
    work: ['d', 'a', 'c', 'b']
      .filter(() => random() < 0.7)
      .map((annotator_id) => ({
        annotator_id,
        annotation_state: 'completed',
        counted: random() < 0.9,
        duration_ms: null,
        answers: { tags: picks() },
      })),
  }));
}

const rounded = (value: unknown) =>
  JSON.parse(JSON.stringify(value, (_, one) => (typeof one === 'number' ? Math.round(one * 1e9) / 1e9 : one)));

test.for([0, 1, 8, 60, 900])('on %i items, each option has the figures of a question of yes or no', (count) => {
  const [items, scorer] = [answeredItems(count), multiSelect(6)];
  const { options } = measureScorerAgreement(items, scorer, String);
  const oneByOne = options.map(({ value, label }) => ({
    value,
    label,
    ...measureAgreement(items, scorer, getRatingScale(scorer.question, value)!, String),
  }));
  expect(options).toHaveLength(6);
  expect(rounded(options)).toEqual(rounded(oneByOne));
});

test('more options cause no more reading of answers, and more answers no more reading of options', () => {
  const countReads = (options: number, itemCount: number) => {
    const reads = { answers: 0, options: 0 };
    const watch = <T extends object>(target: T, kind: keyof typeof reads): T =>
      new Proxy(target, { get: (...args) => (reads[kind]++, Reflect.get(...args)) });
    const items = answeredItems(itemCount);
    for (const { work } of items) for (const one of work) one.answers.tags = watch(one.answers.tags as [], 'answers');
    const scorer = multiSelect(options);
    const offered = (scorer.question as Extract<Question, { kind: 'multi' }>).options;
    offered[options - 1] = watch(offered[options - 1], 'options');
    measureScorerAgreement(items, scorer, String);
    countDistribution([items], scorer, 'finals');
    const pairing = {
      scorer_ref: 'tags',
      option: 'o1',
      path: 'feedback.[wandb.runnable.j].payload.output',
      mapping: [],
    };
    compareJudge(items, scorer, pairing, new Map(items.map(({ call_id }, at) => [call_id, `["O${at % 7}"]`])));
    return reads;
  };
  const few = countReads(10, 3);
  expect(countReads(500, 3).answers).toBe(few.answers);
  expect(countReads(10, 60).options).toBe(few.options);
});
