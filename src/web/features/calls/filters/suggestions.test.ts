import { expect, test } from 'vitest';
import { suggestOperators, typedFields, suggestValues } from './suggestions.ts';
import { type FilterField, getFilterField, listFields } from './fields.ts';
import { describeCondition } from './operators.ts';

const TAGS = 'feedback.[wandb.annotation.tags].payload.value';
const PASSED = 'feedback.[wandb.runnable.check].payload.output.passed';

const fields = listFields({
  scores: [
    { path: TAGS, by: 'human', scorer: 'tags', within: [], type: 'array', values: ['retired', 't'] },
    { path: PASSED, by: 'judge', scorer: 'check', within: ['passed'], type: 'boolean', values: [] },
  ],
  scorers: [
    {
      ref: '',
      object_id: 'tags',
      required: true,
      spec: { name: 'Problems', field_schema: { type: 'array', items: { oneOf: [{ const: 't', title: 'Tone' }] } } },
    },
  ],
  queues: [],
  paths: [
    { path: 'inputs.n', type: 'number', calls: 1, example: '3' },
    { path: 'inputs.name', type: 'string', calls: 1, example: 'tent' },
    { path: 'inputs.zip', type: 'string', calls: 1, example: '02139' },
  ],
});
const at = (path: string): FilterField => getFilterField(fields, path);
const labels = (offers: { label: string }[]): string[] => offers.map(({ label }) => label);

test('operators follow the type, and are found by words or by sign', () => {
  expect(labels(suggestOperators(at(PASSED), ''))).toEqual(['is Yes', 'is No', 'has a score', 'has no score']);
  expect(suggestOperators(at(PASSED), 'no')[0].condition).toEqual([PASSED, 'is', false]);
  expect(labels(suggestOperators(at(TAGS), 'incl'))).toEqual(['includes', 'includes nothing', 'does not include']);
  expect(labels(suggestOperators(at('inputs.n'), '>'))).toEqual(['is more than', 'is at least']);
  expect(suggestOperators(at('inputs.name'), '>')).toEqual([]);
  expect(labels(suggestOperators(at('inputs.zip'), 'least'))).toEqual(['is at least']);
});

test('typed text becomes the value that suits the field', () => {
  const first = (path: string, operator, text: string) => suggestValues(at(path), operator, text)[0]?.condition?.[2];
  expect(first('inputs.n', 'is', '0')).toBe(0);
  expect(first('inputs.n', 'gte', 'few')).toBeUndefined();
  expect(first('inputs.n', 'is', '203948571029384757')).toBe('203948571029384757');
  expect(first('inputs.name', 'is', '1.0')).toBe('1.0');
  expect(first('inputs.zip', 'is', '02139')).toBe('02139');
  expect(first('inputs.other', 'is', '1.0')).toBe(1);
  expect(first('inputs.other', 'contains', '1.0')).toBe('1.0');
});

test('answers are offered and described in the words that annotators saw', () => {
  expect(labels(suggestValues(at(TAGS), 'includes', ''))).toEqual(['Tone', 'retired']);
  const { condition } = suggestValues(at(TAGS), 'includes', 'to')[0];
  expect(condition).toEqual([TAGS, 'includes', 't']);
  expect(describeCondition(at(TAGS), condition)).toBe('Problems includes Tone');
  expect(describeCondition(getFilterField([], PASSED), [PASSED, 'unscored'])).toBe('check.passed has no score');
});

test('any path can be typed', () => {
  expect(labels(typedFields(fields, 'input.messages.0.role'))).toEqual(['inputs.messages.0.role']);
  expect(labels(typedFields(fields, 'model'))).toEqual(['inputs.model', 'output.model', 'attributes.model']);
  expect(typedFields(fields, 'inputs.zip')).toEqual([]);
});
