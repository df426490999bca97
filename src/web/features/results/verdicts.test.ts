import { expect, test } from 'vitest';
import { parseQuestion } from '../../../domain/questions/question.ts';
import { measureScorerAgreement } from '../../../domain/results/agreement.ts';
import { compareJudge } from '../../../domain/results/judge.ts';
import { findOnlyJudge } from '../../../domain/results/only-judge.ts';
import { agreementVerdict, describeReplacement, judgeVerdict } from './verdicts.ts';

const YES_NO = { type: 'boolean' };
const hundred = (make: (at: number) => unknown) => Array.from({ length: 100 }, (_, at) => make(at));
const scorer = (schema) => ({ ref: 'q', question: parseQuestion(schema) });
const sheet = (rows) =>
  rows.map((values, at) => ({
    call_id: String(at),
    rulings: [],
    work: values.map((q, person) => ({ annotator_id: String(person), counted: true, answers: { q } })),
  }));
const measure = (schema, rows) => measureScorerAgreement(sheet(rows), scorer(schema), String);
const compare = (rows, scores) =>
  compareJudge(
    sheet(rows),
    scorer(YES_NO),
    { scorer_ref: 'q', path: 'feedback.[wandb.runnable.j].payload.output', mapping: [], epsilon: 0.2 },
    new Map(scores.map((score, at) => [String(at), String(score ?? '')])),
  );
const halves = hundred((at) => [at < 50, at < 50]);

test.each([
  ['one shared outlier', { type: 'number' }, hundred((at) => (at ? [at % 7, 7 - (at % 7)] : [1e6, 1e6])), 'Uncertain'],
  ['one agreed Yes', YES_NO, hundred((at) => [at === 0, at === 0]), 'Too early'],
  [
    'one agreed 1 among 5s',
    { type: 'integer', minimum: 1, maximum: 5 },
    hundred((at) => (at ? [5, 5] : [1, 1])),
    'Too early',
  ],
  ['full agreement on both answers', YES_NO, halves, 'Reliable'],
  ['an interval that reaches below 0.8', YES_NO, hundred((at) => [at < 50, at < 57]), 'Tentative'],
  ['chance', YES_NO, hundred((at) => [at < 50, at % 2 === 0]), 'Unreliable'],
])('the verdict on %s', (_, schema, rows, word) => {
  expect(agreementVerdict(measure(schema, rows)).word).toBe(word);
});

test('an option that is nearly never or nearly always picked gets no verdict', () => {
  const picks = (at: number) => [at === 0 ? 'rare' : 'usual', ...(at < 50 ? ['even'] : [])];
  const { options } = measure(
    { type: 'array', items: { enum: ['rare', 'usual', 'even'] } },
    hundred((at) => [picks(at), picks(at)]),
  );
  expect(options.map((option) => agreementVerdict(option).word)).toEqual(['Too early', 'Too early', 'Reliable']);
});

test.each(['unsure', undefined])('a judge who mostly says %s gets no good verdict', (gap) => {
  const comparison = compare(
    halves,
    hundred((at) => (at % 10 < 3 ? at < 50 : gap)),
  );
  expect(judgeVerdict(comparison)).toMatchObject({
    word: 'Cannot tell',
    sentence: expect.stringContaining('only 30 of the 100'),
  });
  expect(describeReplacement(comparison)).toMatch(/^It is too early.*only 30 of the 100/);
});

test("a judge's verdict starts with what it leaves out, and needs both answers", () => {
  const nearlyAll = compare(
    halves,
    hundred((at) => (at < 3 ? 'unsure' : at < 50)),
  );
  expect(judgeVerdict(nearlyAll)).toMatchObject({
    word: 'As good as people',
    sentence: expect.stringMatching(/^This rests on 97 of 100/),
  });
  expect(describeReplacement(nearlyAll)).toMatch(/^Leaving out 3 items.*can replace a person/);
  const alwaysNo = compare(
    hundred((at) => [at === 0, at === 0]),
    hundred(() => false),
  );
  expect(judgeVerdict(alwaysNo).word).toBe('Too early');
  expect(describeReplacement(alwaysNo)).toMatch(/^It is too early/);
  expect(
    describeReplacement(
      compare(
        halves,
        hundred(() => false),
      ),
    ),
  ).toMatch(/^The judge cannot replace.*0 of 2/);
});

test('the only judge is chosen, by its score rather than its reason', () => {
  const score = (judge: string, path: string, type: string) => ({
    scorer: judge,
    path,
    within: [path],
    type,
    values: [],
  });
  expect(findOnlyJudge([score('a', 'why', 'string'), score('a', 'ok', 'boolean')])).toBe('ok');
  expect(findOnlyJudge([score('a', 'reason', 'string'), score('a', 'value', 'string')])).toBe('value');
  expect(findOnlyJudge([score('a', 'tone', 'number'), score('a', 'ok', 'boolean')])).toBeUndefined();
  expect(findOnlyJudge([score('a', 'why', 'string'), score('b', 'ok', 'boolean')])).toBeUndefined();
});
