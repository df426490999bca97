import { expect, test } from 'vitest';
import { createFormQuestions, findFirstError } from '../../../ui/questions/form.ts';
import { excuseRuledQuestions, hideQuestions, listSettledQuestions } from './follow-up.ts';
import { reduceItemForm, startForm } from './item-form.ts';

const ask = (ref, more = {}) => ({
  ref,
  object_id: ref,
  required: true,
  spec: { field_schema: { type: 'boolean' } },
  ...more,
});
const scorers = [
  ask('kept'),
  ask('optional', { required: false }),
  ask('added'),
  ask('opened', { required: false, condition: { scorer: 'added', in: [false] } }),
];
const questions = createFormQuestions(scorers, () => undefined);
const listSettled = (earlier, answers = earlier) =>
  listSettledQuestions(questions, earlier, answers).map(({ ref }) => ref);

test('a follow-up starts at what changed, and goes on only to a question that the new answer opens', () => {
  const answers = { kept: false };
  const asked = hideQuestions(questions, listSettled(answers));
  const form = startForm(asked, { answers, note: '' });
  expect(form.cursor.index).toBe(2);
  expect(reduceItemForm(asked, form, { type: 'step', by: -1 }).cursor.index).toBe(2);
  expect(reduceItemForm(asked, form, { type: 'key', key: 'Y' })).toMatchObject({
    answers: { kept: false, added: true },
    cursor: { index: 2 },
  });
  expect(reduceItemForm(asked, form, { type: 'key', key: 'N' }).cursor.index).toBe(3);
});

test('a draft keeps the new question in view, and one that it has cleared', () => {
  expect(listSettled({ kept: true }, { kept: true, added: true })).toEqual(['kept', 'optional']);
  expect(listSettled({ kept: true }, {})).toEqual(['optional']);
  expect(listSettled({ kept: true, added: true })).toEqual([]);
});

test('a question with a ruling is not required of a follow-up', () => {
  const served = { ask: ['added'], work: { answers: {}, rubric_version: 2 } };
  const excused = excuseRuledQuestions(questions, [{ version: 2, scorers }], served);
  expect([findFirstError(excused, {}), findFirstError(excused, { added: true })]).toEqual([2, -1]);
});
