import { expect, test } from 'vitest';
import { sheetScorers } from '../../../domain/results/sheet.ts';
import { findFirstError, type Form } from '../../ui/questions/form.ts';
import { findRulingChanges, listRulingQuestions, NO_CHANGES, reduceRuling, startForm } from './ruling-form.ts';

const schemas = {
  safe: { type: 'boolean' },
  good: { type: 'boolean' },
  cost: { type: 'number' },
  why: { type: 'string' },
};
const scorers = sheetScorers(
  Object.entries(schemas).map(([ref, field_schema]) => ({
    ref,
    object_id: ref,
    required: true,
    spec: { field_schema },
  })),
);
const work = [
  { safe: true, good: true, cost: 1, why: 'Fine' },
  { safe: true, good: false, cost: 2, why: 'Poor' },
].map((answers, at) => ({
  annotator: { id: `${at}`, name: `Annotator ${at}` },
  annotation_state: 'completed',
  counted: true,
  answers,
}));
const list = (only: string | null) => listRulingQuestions({ call: null, work, rulings: [], scorers, only });
const rulingQuestions = list(null);
const at = (index: number): Form => ({ answers: {}, cursor: { index, focus: 'question' } });
const ruling = (scorer_ref: string, value: unknown) => ({ scorer_ref, value });

test('disputed questions come first, and only they are required', () => {
  expect(rulingQuestions.map(({ ref, required, valueWithoutRuling }) => [ref, required, valueWithoutRuling])).toEqual([
    ['good', true, 'No majority'],
    ['cost', true, 'Median: 1.5'],
    ['safe', false, 'No difference'],
    ['why', false, 'No majority'],
  ]);
});

test('free text needs a ruling when it is the only scorer asked for', () => {
  expect(list('why')).toMatchObject([{ ref: 'why', required: true }]);
});

test('the form starts at the first dispute without a ruling, with unsaved changes laid over the rulings', () => {
  const rulings = [ruling('good', false), ruling('safe', false)];
  expect(startForm(rulingQuestions, rulings, NO_CHANGES)).toEqual({ ...at(1), answers: { good: false, safe: false } });
  expect(startForm(rulingQuestions, rulings, { values: { cost: 0 }, withdraw: ['safe'] }).answers).toEqual({
    good: false,
    cost: 0,
  });
});

test('the caret enters a field only by its key', () => {
  expect(reduceRuling(rulingQuestions, at(0), { type: 'key', key: 'N' })).toEqual({
    ...at(1),
    answers: { good: false },
  });
  expect(reduceRuling(rulingQuestions, at(0), { type: 'step', by: 1 })).toEqual(at(1));
  expect(reduceRuling(rulingQuestions, at(1), { type: 'key', key: 'E' }).cursor).toEqual({ index: 1, focus: 'field' });
  expect(reduceRuling(rulingQuestions, at(0), { type: 'key', key: 'E' })).toEqual(at(0));
});

test('a ruling on the last dispute does not move on to a question on which people agree', () => {
  const taken = reduceRuling(rulingQuestions, at(1), { type: 'answer', index: 1, value: 2, settled: true });
  expect(taken).toEqual({ ...at(1), answers: { cost: 2 } });
  expect(reduceRuling(rulingQuestions, taken, { type: 'step', by: 1 }).cursor.index).toBe(2);
});

test('only what differs from the rulings is a change, and a cleared ruling is withdrawn', () => {
  const rulings = [ruling('good', false), ruling('cost', 1), ruling('safe', true)];
  expect(findRulingChanges(rulingQuestions, rulings, { good: false, cost: 0 })).toEqual({
    values: { cost: 0 },
    withdraw: ['safe'],
  });
});

test('a question with a condition needs a ruling only while it applies, and loses its ruling when it stops', () => {
  const condition = { scorer: 'good', in: [false] };
  const conditional = sheetScorers([scorers[1], { ...scorers[2], condition }]);
  const given = [{ good: true }, { good: false, cost: 1 }, { good: false, cost: 2 }];
  const rulings = [ruling('good', false), ruling('cost', 2)];
  const people = given.map((answers) => ({ ...work[0], answers }));
  const questions = listRulingQuestions({ call: null, work: people, rulings, scorers: conditional, only: null });
  expect([findFirstError(questions, { good: false }), findFirstError(questions, { good: true })]).toEqual([1, -1]);
  expect(findRulingChanges(questions, rulings, { good: true, cost: 2 })).toEqual({
    values: { good: true },
    withdraw: ['cost'],
  });
});
