import { expect, test } from 'vitest';
import { parseJson } from '../json/json-text.ts';
import { finalValue } from '../results/final-value.ts';
import { toDraftRulings } from '../results/rulings.ts';
import { sheetScorers } from '../results/sheet.ts';
import { findAnswerProblems } from './completeness.ts';
import { findConditionFault } from './condition-fault.ts';
import { findUnaskedRefs, keepAskedAnswers } from './conditions.ts';

const ask = (id, field_schema, condition?) => ({
  ref: id,
  object_id: id,
  required: true,
  spec: { field_schema },
  condition,
});
const scorers = [
  ask('pass', { type: 'boolean' }),
  ask('faults', { type: 'array', items: { enum: ['tone', 'facts'] } }, { scorer: 'pass', in: [false] }),
  ask('stars', { type: 'integer', minimum: 0, maximum: 3 }, { scorer: 'faults', in: ['facts'] }),
  ask('why', { type: 'string' }, { scorer: 'stars', in: [0, 1] }),
];

test.each([
  [{}, ['faults', 'stars', 'why']],
  [{ pass: false }, ['stars', 'why']],
  [{ pass: false, faults: [] }, ['stars', 'why']],
  [{ pass: false, faults: ['tone', 'facts'] }, ['why']],
  [{ pass: false, faults: ['facts'], stars: 0 }, []],
  [{ pass: false, faults: ['facts'], stars: parseJson('1.0') }, []],
  [{ pass: true, faults: ['facts'], stars: 0 }, ['faults', 'stars', 'why']],
])('after %j, %j are not asked', (answers, unasked) => {
  expect([...findUnaskedRefs(scorers, answers)]).toEqual(unasked);
});

test('a question that is not asked needs no answer, and takes none', () => {
  const hidden = { pass: true, faults: ['tone'] };
  expect(findAnswerProblems(scorers, { pass: true })).toEqual([]);
  expect(findAnswerProblems(scorers, { pass: false })).toMatchObject([{ scorer_ref: 'faults', missing: true }]);
  expect(findAnswerProblems(scorers, hidden)[0].reason).toMatch(/^"faults" is asked only if “pass” is No/);
  expect(keepAskedAnswers(scorers, { ...hidden, former: 1 })).toEqual({ pass: true });
});

test.each([
  [{ type: 'boolean' }, { scorer: 'c', in: [true] }, /"b" depends on "c", which comes later/],
  [{ type: 'boolean' }, { scorer: 'b', in: [true] }, /"b" depends on that same question/],
  [{ type: 'boolean' }, { scorer: 'z', in: [true] }, /"z", which is not a question/],
  [{ type: 'boolean' }, { scorer: 'a', in: [] }, /lists no answer to "a"/],
  [{ type: 'boolean' }, { scorer: 'a', in: ['No'] }, /lists "No", which cannot be an answer to "a"/],
  [{ type: 'integer', minimum: 1, maximum: 5 }, { scorer: 'a', in: [1, 6] }, /lists 6/],
  [{ type: 'array', items: { enum: ['x', 'y'] } }, { scorer: 'a', in: [['x']] }, /lists \["x"\]/],
  [{ type: 'array', 'x-ranks': true, items: { enum: ['x', 'y'] } }, { scorer: 'a', in: ['x'] }, /lists "x"/],
  [{ type: 'array', 'x-tags': true, items: { type: 'string' } }, { scorer: 'a', in: ['anything'] }, /^$/],
  [{ type: 'number' }, { scorer: 'a', in: [0] }, /^$/],
])('on %j, the condition %j gives %s', (schema, condition, fault) => {
  const rubric = [ask('a', schema), ask('b', { type: 'boolean' }, condition), ask('c', { type: 'boolean' })];
  expect(findConditionFault(rubric) ?? '').toMatch(fault);
});

const [yes, no] = [{ pass: true }, { pass: false, faults: ['tone'] }];
test.each([
  [[], {}, { source: 'unanswered' }],
  [[yes], {}, { source: 'not_asked' }],
  [[yes, yes, no], {}, { source: 'not_asked' }],
  [[yes, no], {}, { source: 'unresolved' }],
  [[yes, no, no], {}, { source: 'majority', value: ['tone'] }],
  [[yes, yes, no], { pass: false }, { source: 'majority', value: ['tone'] }],
  [[{ ...yes, faults: ['facts'] }], { pass: false }, { source: 'unanswered' }],
  [[no, no], { pass: true, faults: ['facts'] }, { source: 'not_asked' }],
])('the answers %j with the rulings %j give a conditional question the final value %j', (given, rulings, final) => {
  const item = { work: given.map((answers) => ({ counted: true, answers })), rulings: toDraftRulings(rulings) };
  expect(finalValue(item, sheetScorers(scorers)[1])).toEqual(final);
});
