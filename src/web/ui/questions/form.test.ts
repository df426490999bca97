import { expect, test } from 'vitest';
import type { JsonObject } from '../../../domain/json/json.ts';
import { findAnswerProblems } from '../../../domain/queues/completeness.ts';
import { describeError, findFirstError, type Form, type FormEvent, createFormQuestions, reduceForm } from './form.ts';

const yesNo = { type: 'boolean' };
const text = { type: 'string' };
const scale = { type: 'integer', minimum: 0, maximum: 3 };
const multi = { type: 'array', items: { enum: ['a', 'b', 'c'] } };
const correction = { type: 'string', 'x-corrects': 'output' };

/** The scorers' refs are `q0`, `q1` and so on. */
const toScorers = (schemas: JsonObject[], optional: number[] = []) =>
  schemas.map((field_schema, at) => ({
    ref: `q${at}`,
    object_id: `q${at}`,
    required: !optional.includes(at),
    spec: { field_schema },
  }));
const ask = (schemas: JsonObject[], optional: number[] = []) =>
  createFormQuestions(toScorers(schemas, optional), () => 'Original');

/** A string stands for the press of that key. */
function play(questions: ReturnType<typeof ask>, ...events: (string | FormEvent)[]): Form {
  return events.reduce<Form>(
    (form, event) => reduceForm(questions, form, typeof event === 'string' ? { type: 'key', key: event } : event),
    { answers: {}, cursor: { index: 0, focus: 'question' } },
  );
}

test.each<[JsonObject, string[], unknown]>([
  [yesNo, ['N'], false],
  [yesNo, ['1'], true],
  [scale, ['0'], 0],
  [scale, ['4'], undefined],
  [{ enum: ['a', 'b'] }, ['2'], 'b'],
  [{ enum: [2, 1] }, ['1'], 1],
  [{ enum: [...'abcdefghijk'] }, ['1'], undefined],
  [{ type: 'integer', minimum: 1, maximum: 10 }, ['1'], undefined],
  [multi, ['3', '1'], ['a', 'c']],
  [multi, ['1', '1'], undefined],
  [multi, ['1', 'N'], []],
  [{ ...multi, minItems: 1 }, ['N'], undefined],
  [text, ['Y'], undefined],
  [correction, ['Y'], 'Original'],
])('%j is answered by the keys %j with %j', (schema, keys, answer) => {
  expect(play(ask([schema]), ...keys).answers.q0).toEqual(answer);
});

test('a finished answer moves on, and enters a field only if it must be filled', () => {
  expect(play(ask([yesNo, text]), 'Y').cursor).toEqual({ index: 1, focus: 'field' });
  expect(play(ask([yesNo, text], [1]), 'Y').cursor).toEqual({ index: 1, focus: 'question' });
  expect(play(ask([yesNo, correction]), 'Y').cursor).toEqual({ index: 1, focus: 'question' });
});

test('the cursor stays on a multi-select, and within the questions', () => {
  expect(play(ask([multi, yesNo]), '1').cursor.index).toBe(0);
  expect(play(ask([yesNo, yesNo]), 'Y', 'Y', 'N')).toMatchObject({ answers: { q1: false }, cursor: { index: 1 } });
  expect(play(ask([yesNo, yesNo]), { type: 'step', by: -1 }).cursor.index).toBe(0);
  expect(play(ask([yesNo]), { type: 'step', by: 1 }).cursor.index).toBe(0);
});

test('clearing removes only the active answer', () => {
  expect(play(ask([yesNo, yesNo]), 'Y', 'N', { type: 'clear' }).answers).toStrictEqual({ q0: true });
});

test('a correction is entered by its key, and accepting keeps the edit', () => {
  const questions = ask([correction]);
  expect(play(questions, 'E')).toEqual({ answers: {}, cursor: { index: 0, focus: 'field' } });
  expect(play(questions, 'E', { type: 'answer', index: 0, value: '' }, { type: 'leave-field' }, 'Y').answers.q0).toBe(
    '',
  );
  expect(describeError(questions[0], undefined)).toBe('Accept this text or edit it.');
});

test('a correction with nothing to start from is typed, and says why', () => {
  const questions = createFormQuestions(toScorers([correction]), () => undefined);
  expect(questions[0].description).toBe('No text is shown at output, so this starts empty.');
  expect(play(questions, 'Y').answers).toEqual({});
});

test.each<[JsonObject, number]>([
  [{}, 0],
  [{ q0: false }, 2],
  [{ q0: false, q1: 7 }, 1],
  [{ q0: false, q2: 4 }, 2],
  [{ q0: false, q2: 0 }, -1],
])('with the answers %j, the form and the server both stop at question %i', (answers, index) => {
  const scorers = toScorers([yesNo, text, scale], [1]);
  expect(
    findFirstError(
      createFormQuestions(scorers, () => undefined),
      answers,
    ),
  ).toBe(index);
  expect(findAnswerProblems(scorers, answers)[0]?.scorer_ref).toBe(scorers[index]?.ref);
});
