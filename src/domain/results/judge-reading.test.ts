import { expect, test } from 'vitest';
import { parseQuestion } from '../questions/question.ts';
import { createJudgeReader } from './judge-reading.ts';

const yesNo = { type: 'boolean' };
const titled = {
  oneOf: [
    { const: 0, title: 'Tie' },
    { const: 1, title: 'First' },
  ],
};
const multi = { type: 'array', items: { enum: ['long', 'rude'] } };

test.each([
  [yesNo, {}, { Yes: true, 'FALSE ': false, '1.0': true, 0: false, 0.7: undefined, maybe: undefined }],
  [yesNo, { threshold: 3 }, { 1: false, 3: true, yes: true }],
  [yesNo, { mapping: [{ from: 'true', to: false }] }, { true: false, false: false }],
  [titled, {}, { 1: 1, tie: 0, 2: undefined }],
  [{ enum: ['ok', 'OK', 'Bad'] }, {}, { OK: 'OK', Ok: undefined, bad: 'Bad' }],
  [{ type: 'integer', minimum: 0, maximum: 5 }, {}, { 0: 0, '4.0': 4, 3.5: undefined, 6: undefined }],
  [{ type: 'number', maximum: 1 }, {}, { '-2.5': -2.5, 2: undefined, high: undefined }],
  [multi, { option: 'rude' }, { '["Rude"]': true, '[]': false, long: false, yes: true, '["odd"]': undefined }],
])('a judge is read for %j with %j', (schema, more, readings) => {
  const read = createJudgeReader(
    { scorer_ref: '', path: 'feedback.[wandb.runnable.judge].payload.output', mapping: [], ...more },
    parseQuestion(schema),
  );
  expect(Object.fromEntries(Object.keys(readings).map((text) => [text, read(text)]))).toStrictEqual(readings);
});
