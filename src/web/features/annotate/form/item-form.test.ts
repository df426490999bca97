import { expect, test } from 'vitest';
import { createFormQuestions } from '../../../ui/questions/form.ts';
import { carryDraft, reduceItemForm, startForm } from './item-form.ts';

const schemas = { why: { type: 'string' }, count: { type: 'integer' }, good: { type: 'boolean' } };
const questions = createFormQuestions(
  Object.entries(schemas).map(([ref, field_schema]) => ({
    ref,
    object_id: ref,
    required: ref !== 'why',
    spec: { field_schema },
  })),
  () => undefined,
);

test.each([
  [{}, 0],
  [{ count: 0 }, 2],
  [{ count: 0, good: false }, 0],
])('a form with the answers %j starts at question %i', (answers, index) => {
  expect(startForm(questions, { answers, note: '' }).cursor.index).toBe(index);
});

test('Enter leads on to the next question quietly, and complains only when it is pressed there again', () => {
  const typing = { answers: { count: 12 }, note: '', cursor: { index: 1, focus: 'field' } } as const;
  const led = reduceItemForm(questions, typing, { type: 'stop-at-error', index: 2 });
  expect(led).toMatchObject({ cursor: { index: 2 }, errorShownAt: undefined });
  expect(reduceItemForm(questions, led, { type: 'stop-at-error', index: 2 }).errorShownAt).toBe(2);
});

test('an invalid answer is pointed out at once, even on the next question', () => {
  const form = { answers: { count: 'many' }, note: '', cursor: { index: 0, focus: 'field' } } as const;
  expect(reduceItemForm(questions, form, { type: 'stop-at-error', index: 1 }).errorShownAt).toBe(1);
});

test('the note keeps the answers, and the arrows lead out of it only upwards', () => {
  const inNote = { answers: { good: false }, note: '', cursor: { index: 3, focus: 'field' } } as const;
  expect(reduceItemForm(questions, inNote, { type: 'note', note: 'Odd' })).toEqual({ ...inNote, note: 'Odd' });
  expect(reduceItemForm(questions, inNote, { type: 'step', by: 1 }).cursor.index).toBe(3);
  expect(reduceItemForm(questions, inNote, { type: 'step', by: -1 }).cursor.index).toBe(2);
  expect(reduceItemForm(questions, inNote, { type: 'key', key: 'Y' }).answers).toEqual({ good: false });
});

test('a replacing draft takes the place of the answers, and leaves the cursor', () => {
  const form = startForm(questions, { answers: { count: 1 }, note: 'Mine' });
  const draft = { answers: { good: true }, note: '' };
  expect(reduceItemForm(questions, form, { type: 'replace', draft })).toEqual({ ...draft, cursor: form.cursor });
});

test('a draft is carried through the mappings since its version, with its hidden answers', () => {
  const ask = (ref, object_id, options, condition?) => ({
    ref,
    object_id,
    condition,
    spec: { field_schema: { enum: options } },
  });
  const why = ask('why', 'why', ['x'], { scorer: 'kind', in: ['c'] });
  const rubrics = [
    { version: 1, scorers: [ask('old', 'kind', ['a', 'b', 'c']), why], carry: {} },
    { version: 2, scorers: [ask('new', 'kind', ['a', 'c']), why], carry: { new: [{ from: 'a', to: 'c' }] } },
  ];
  const carry = (answers, rubricVersion?) => carryDraft(rubrics, { answers, note: '', rubricVersion }).answers;
  expect(carry({ old: 'a' }, 1)).toEqual({ new: 'c' });
  expect(carry({ old: 'b', why: 'x' })).toEqual({ why: 'x' });
  expect(carry({ new: 'a' }, 2)).toEqual({ new: 'a' });
});
