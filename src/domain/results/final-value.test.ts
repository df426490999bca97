import { expect, test } from 'vitest';
import { ExactNumber, type Json, type JsonObject } from '../json/json.ts';
import { parseQuestion } from '../questions/question.ts';
import { answersDiffer, disputedScorers, finalValue } from './final-value.ts';
import type { SheetWork } from './sheet.ts';

const scorer = (schema: JsonObject) => ({ ref: 'q', question: parseQuestion(schema) });
const yesNo = scorer({ type: 'boolean' });
const choice = scorer({ enum: [0, 1, '1'] });
const scale = scorer({ type: 'integer', minimum: 0, maximum: 5 });
const number = scorer({ type: 'number' });
const multi = scorer({ type: 'array', items: { enum: ['a', 'b', 'c'] } });
const text = scorer({ type: 'string' });

const work = (value: Json, counted = true): SheetWork => ({
  annotator_id: 'someone',
  annotation_state: 'completed',
  counted,
  duration_ms: null,
  answers: { q: value },
});
const answered = (...values: Json[]) => ({ work: values.map((value) => work(value)), rulings: [] });

test.each([
  ['false wins a majority', yesNo, [false, true, false], { source: 'majority', value: false }],
  ['0 wins a majority', choice, [0], { source: 'majority', value: 0 }],
  ['half is no majority', yesNo, [false, true], { source: 'unresolved' }],
  ['nor is the most common answer', choice, [0, 0, 1, '1'], { source: 'unresolved' }],
  ['a scale takes the median', scale, [5, 0, 0], { source: 'median', value: 0 }],
  ['which may lie between two answers', number, [0.1, 0.2], { source: 'median', value: 0.15 }],
  ['each option is voted on', multi, [['a', 'b'], ['c', 'b'], ['a']], { source: 'majority', value: ['a', 'b'] }],
  ['picking nothing is an answer', multi, [[], [], ['a']], { source: 'majority', value: [] }],
  ['a tie on one option is a tie', multi, [['a', 'b'], ['a']], { source: 'unresolved' }],
  ['no answer is no tie', yesNo, [], { source: 'unanswered' }],
])('%s', (_, of, values, final) => {
  expect(finalValue(answered(...values), of)).toEqual(final);
});

test('extras decide nothing, and the latest ruling on the scorer decides all', () => {
  const item = { work: [work(true), work(false, false), work(false, false)], rulings: [] };
  expect(finalValue(item, yesNo).value).toBe(true);
  expect(answersDiffer(item, yesNo)).toBe(false);
  const ruling = (ref: string, value: Json) => ({ id: '', scorer_ref: ref, value, ruled_by: '', ruled_at: '' });
  const rulings = [ruling('q', true), ruling('q', false), ruling('other', true)];
  expect(finalValue({ ...item, rulings }, yesNo)).toEqual({ source: 'ruling', value: false });
});

test('people differ in what they mean, not in how it is written', () => {
  expect(answersDiffer(answered(1, new ExactNumber('1.0')), number)).toBe(false);
  expect(answersDiffer(answered(['a', 'b'], ['b', 'a']), multi)).toBe(false);
  expect(answersDiffer(answered(1, '1'), choice)).toBe(true);
  expect(answersDiffer(answered('Fine', 'Good'), text)).toBe(true);
  expect(disputedScorers(answered(0, 1), [text, choice])).toEqual([choice]);
});

test.each([
  [{ type: 'number' }, [100, 104, 109], false],
  [{ type: 'number' }, [100, 108, 116], true],
  [{ type: 'number' }, [-1, 1], true],
  [{ type: 'number', minimum: 0, maximum: 1 }, [0.7, 0.8], false],
  [{ type: 'number', minimum: 0, maximum: 1 }, [0.7, 0.81], true],
  [{ type: 'number', 'x-tolerance': 0 }, [100, 100.001], true],
  [{ type: 'number', 'x-tolerance': 5 }, [0, 5], false],
  [{ type: 'integer', minimum: 0, maximum: 100 }, [70, 75], false],
  [{ type: 'integer', minimum: 0, maximum: 10 }, [7, 8], true],
  [{ type: 'integer', minimum: 1, maximum: 5, 'x-tolerance': 1 }, [4, 5], false],
])('with the tolerance of %j, whether %j differ is %s', (schema, values, differ) => {
  expect(answersDiffer(answered(...values), scorer(schema))).toBe(differ);
});
