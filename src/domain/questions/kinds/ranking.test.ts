import { expect, test } from 'vitest';
import { readAnswer } from '../../imports/read-answer.ts';
import { callWith } from '../../testing/call-with.ts';
import { findAnswerFault, findFaultInCall } from '../answer-fault.ts';
import { answerKey, getKind, parseQuestion } from '../question.ts';
import { blankDraft, buildSchema, toScorerDraft } from '../scorer-draft.ts';

const rankingOver = (options) => ({
  type: 'array',
  'x-ranks': true,
  items: { type: 'string', enum: options },
  uniqueItems: true,
});
const LETTERED = rankingOver([...'ABCD']);
const FOODS = rankingOver(['Rice, fried', 'Soup', 'Cold tea']);
const question = parseQuestion(LETTERED);
const kind = getKind(question);
const lists = (texts) => texts.map((text) => [...text]);

test.each([
  [FOODS, ['Soup', 'Soup', 'Cold tea'], '"Soup" is ranked twice.'],
  [{ ...FOODS, uniqueItems: false }, ['Soup', 'Soup', 'Cold tea'], '"Soup" is ranked twice.'],
  [FOODS, ['Soup', 'Cold tea'], 'The ranking leaves out Rice, fried.'],
  [LETTERED, [...'ABZ'], '"Z" is not among the options (A, B, C, D).'],
  [LETTERED, [...'DAB'], 'The ranking leaves out C.'],
  [LETTERED, ['A'], 'The ranking leaves out B, C, D.'],
  [LETTERED, [], 'The ranking leaves out A, B, C, D.'],
  [{ ...LETTERED, minItems: 4 }, [...'BAC'], 'The ranking leaves out D.'],
  [LETTERED, 'A', 'The answer must be a list.'],
  [LETTERED, [...'DBCA'], undefined],
])('the fault in ranking %# is named', (schema, value, fault) => expect(findAnswerFault(schema, value)).toBe(fault));

test.each([
  [2, 'BA', undefined],
  [3, 'BA', 'The ranking leaves out C.'],
  [3, 'BCA', undefined],
  [5, 'BCA', 'The ranking leaves out D.'],
  [1, 'BA', 'The ranking leaves out C, D.'],
])('a ranking of %i candidates as %s', (count, letters, fault) => {
  const call = callWith({
    output: { answers: Array.from({ length: count }, (_, at) => `Take bus number ${at} home.`) },
  });
  expect(findFaultInCall(LETTERED, [...letters], { call, fields: [] })).toBe(fault);
});

test('the order is part of the answer', () => {
  expect(answerKey(question, [...'ABC'])).not.toBe(answerKey(question, [...'CBA']));
});

test.each([
  [['ABCD', 'ABCD'], 1],
  [['ABCD', 'DCBA'], -1],
  [['ABCD', 'BACD'], 4 / 6],
  [['ABC', 'BAC', 'CBA'], (1 / 3 - 1 - 1 / 3) / 3],
])('%j have a mean tau of %f', (texts, tau) => {
  expect(kind.measuring.similarity.compare(question, lists(texts), undefined).mean).toBeCloseTo(tau);
});

test.each([
  [['CAB'], [...'CAB']],
  // Most put A first, but B has the better mean rank.
  [['ABCD', 'ABCD', 'BCDA'], [...'BACD']],
  [['ABC', 'BAC'], undefined],
])('%j merge into %j', (texts, merged) => expect(kind.merging.merge(question, lists(texts))).toEqual(merged));

test.each(
  ['B > A > C', 'b>a>c', 'B, A, C', 'BAC', 'B -> A -> C', "['B', 'A', 'C']", '["B","A","C"]', [[...'BAC']]].map(
    (cell) => [cell].flat(),
  ),
)('the label %j is read', (cell) => expect(readAnswer(LETTERED, cell)).toEqual({ value: [...'BAC'] }));

test('a label may hold separators within its options, and is refused by name', () => {
  expect(readAnswer(FOODS, 'soup > Rice, fried > cold tea')).toEqual({ value: ['Soup', 'Rice, fried', 'Cold tea'] });
  expect(readAnswer(LETTERED, 'B > X > A').fault).toContain('"X" is not among');
  expect(readAnswer(LETTERED, 'B > B > A').fault).toContain('"B" is ranked twice');
  expect(readAnswer(LETTERED, 'A = B > C').fault).toContain('"A = B" is not among');
  expect(readAnswer(LETTERED, 'no idea').fault).toContain('is not a ranking such as A > B > C');
});

test('the builder gives a ranking back whole, and takes at most nine options', () => {
  expect(toScorerDraft(FOODS).kind).toBe('ranking');
  expect(buildSchema({ ...blankDraft, kind: 'ranking', options: [...'0123456789'].join('\n') }).fault.field).toBe(
    'options',
  );
});

test('only a ranking of candidates makes preference pairs', () => {
  expect(kind.trainingUse(question).listPairs([...'BCA'])).toEqual(lists(['BC', 'BA', 'CA']));
  expect(kind.trainingUse(parseQuestion(FOODS))).toBeUndefined();
});
