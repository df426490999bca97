import { expect, test } from 'vitest';
import { formQuestions } from '../../ui/questions/form.ts';
import { reduceItemForm, startForm } from './item-form.ts';

const schemas = { why: { type: 'string' }, count: { type: 'integer' }, good: { type: 'boolean' } };
const questions = formQuestions(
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
  const led = reduceItemForm(questions, typing, { type: 'insist', index: 2 });
  expect(led).toMatchObject({ cursor: { index: 2 }, insisted: undefined });
  expect(reduceItemForm(questions, led, { type: 'insist', index: 2 }).insisted).toBe(2);
});
