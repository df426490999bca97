import { expect, test } from 'vitest';
import { increaseCount } from '../counts.ts';
import { findAnswerFault } from '../questions/answer-fault.ts';
import { getKind, parseQuestion } from '../questions/question.ts';
import { sheetScorers } from '../results/sheet.ts';
import { measureFirstPlace } from './first-place.ts';
import { getShownOrder, shownOrder } from './shown-order.ts';
import { findShuffleReach, toShownScorer } from './shown-scorers.ts';

const scorerWith = (field_schema, name = 'Q') => ({
  ref: 'q',
  object_id: 'q',
  required: true,
  spec: { name, field_schema },
});
const choiceOf = (options) => scorerWith({ type: 'string', enum: options });
const RANKING = scorerWith({ type: 'array', 'x-ranks': true, items: { enum: [...'ABCDE'] } });

function listStoredValues(scorer, order) {
  const question = parseQuestion(toShownScorer(scorer, [...order]).spec.field_schema);
  return getKind(question)
    .listOptions(question)
    .map(({ value }) => value);
}

test('an order depends only on its seed, and all orders are about equally common', () => {
  const counts = new Map();
  for (let item = 0; item < 6000; item++)
    increaseCount(counts, getShownOrder(3, { seed: `ann ${item}`, reach: 9 }).join(''));
  expect(counts.size).toBe(6);
  for (const count of counts.values()) expect(Math.abs(count - 1000)).toBeLessThan(100);
  expect(getShownOrder(9, { seed: 'ann 1', reach: 9 }).join('')).toMatchInlineSnapshot(`"BEAHFGIDC"`);
});

test('candidates beyond the reach keep their places', () => {
  const orders = Array.from({ length: 40 }, (_, at) => getShownOrder(4, { seed: String(at), reach: 2 }).join(''));
  expect(new Set(orders)).toEqual(new Set(['ABCD', 'BACD']));
  expect(findShuffleReach([RANKING, choiceOf(['A', 'B', 'Tie']), choiceOf(['Good', 'Bad'])])).toBe(2);
});

test.each(['AA', 'AC', 'A', 'ab'])('%s is no shown order', (order) => {
  expect(shownOrder.safeParse([...order]).success).toBe(false);
});

test.each([
  ['BA', 'A|B|Tie', 'B|A|Tie'],
  ['AB', 'A|B|Tie', 'A|B|Tie'],
  ['CAB', 'A|B|C|None', 'C|A|B|None'],
  ['BA', 'A|B|C', 'B|A|C'],
  ['BA', 'model_a|model_b|tie (both bad)', 'model_b|model_a|tie (both bad)'],
  ['BA', 'response1|response2', 'response2|response1'],
  ['BA', '1|2|Tie', '2|1|Tie'],
  ['BA', 'Left|Right|It’s a tie', 'Right|Left|It’s a tie'],
  ['BA', 'A >> B|A > B|A = B|B > A|B >> A', 'B >> A|B > A|A = B|A > B|A >> B'],
  [
    'BA',
    'A is much better|A is a bit better|Same|B is a bit better|B is much better',
    'B is much better|B is a bit better|Same|A is a bit better|A is much better',
  ],
  ['BA', '1|2|3', '1|2|3'],
  ['BA', 'Right|Wrong', 'Right|Wrong'],
])('shown as %s, the options %s store %s', (order, options, stored) => {
  expect(listStoredValues(choiceOf(options.split('|')), order)).toEqual(stored.split('|'));
});

test('titled options and multi-selects are translated too', () => {
  const oneOf = ['A', 'Tie', 'B'].map((title, at) => ({ const: at - 1, title }));
  expect(listStoredValues(scorerWith({ oneOf }), 'BA')).toEqual([1, 0, -1]);
  expect(listStoredValues(scorerWith({ type: 'array', items: { enum: [...'ABC'] } }), 'BCA')).toEqual([...'BCA']);
});

test.each(['A is much better|A is better|B is better', 'A|B|C|D|F', 'Plan A|Plan B'])(
  '%s cannot be mirrored, so the order is kept',
  (options) => expect(findShuffleReach([choiceOf(options.split('|'))])).toBe(1),
);

test('a ranking asks for exactly the candidates that an item has', () => {
  expect(listStoredValues(RANKING, 'CAB')).toEqual([...'CAB']);
  const { field_schema } = toShownScorer(RANKING, [...'CAB']).spec;
  expect(findAnswerFault(field_schema, [...'BAC'])).toBeUndefined();
  // The stored B stands third on this screen.
  expect(findAnswerFault(field_schema, [...'CA'])).toBe('The ranking leaves out C.');
  expect(listStoredValues(RANKING, '')).toEqual([...'ABCDE']);
});

test.each([
  ['Is A correct?', 'Is B correct?'],
  ['A is safe', 'B is safe'],
  ['A short reason why B lost', 'A short reason why A lost'],
  ['Q&A grade, or N/A for C', 'Q&A grade, or N/A for C'],
])('"%s" is asked as "%s"', (name, shown) => {
  expect(toShownScorer(scorerWith({ type: 'boolean' }, name), [...'BA']).spec.name).toBe(shown);
});

function measure(scorer, ...groups) {
  const work = groups.flatMap(([times, value, order]) =>
    Array.from({ length: times }, () => ({ counted: true, answers: { q: value }, shown_order: order && [...order] })),
  );
  return measureFirstPlace([{ work }], sheetScorers([scorer])[0], findShuffleReach([scorer]));
}

// The exact two-sided p is 0.057 for 60 of 100, and 0.035 for 61.
test.each([
  [19, 0, 'too_few'],
  [20, 0, 'favoured'],
  [60, 40, 'no_sign'],
  [61, 39, 'favoured'],
  [39, 61, 'avoided'],
])('%i wins and %i losses of the first place are %s', (wins, losses, verdict) => {
  const groups = [
    [wins, 'B', 'BA'],
    [losses, 'B', 'AB'],
    [50, 'Tie', 'AB'],
    [50, 'A', undefined],
  ];
  const answers = wins + losses;
  expect(measure(choiceOf(['A', 'B', 'Tie']), ...groups)).toEqual({ answers, wins, expected: answers / 2, verdict });
});

test('chance depends on the number of candidates, and unshuffled answers are not tested', () => {
  const groups = [
    [30, [...'CABD'], 'CBAD'],
    [30, [...'CABD'], 'ABCD'],
  ];
  expect(measure(RANKING, ...groups)).toEqual({ answers: 60, wins: 30, expected: 15, verdict: 'favoured' });
  expect(measure(RANKING, [30, [...'AB'], undefined])).toBeUndefined();
});
