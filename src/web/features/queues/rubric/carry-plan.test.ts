import { expect, test } from 'vitest';
import { describeRubricChanges } from '../../../../domain/rubrics/describe-changes.ts';
import { carryConditions, isRewording, planCarry, toCarry } from './carry-plan.ts';

const ask = (ref, field_schema, more = {}) => ({
  ref,
  object_id: 'q',
  required: true,
  spec: { field_schema },
  ...more,
});
const choice = (ref, options: string) => ask(ref, { type: 'string', enum: options.split(',') });
const listMappings = (old, scorer, choices = []) =>
  toCarry(planCarry([old], [scorer], choices)).new?.map(({ from, to }) => [from, to]);

test.each([
  ['Tone,Fcats', 'Tone,Facts', [['Fcats', 'Facts']]],
  ['Tone,Halucination', 'Hallucination,Tone,Safety', [['Halucination', 'Hallucination']]],
  [
    'Tone,Style,Facts',
    'Tone or style,Facts',
    [
      ['Tone', 'Tone or style'],
      ['Style', 'Tone or style'],
    ],
  ],
  ['Tone,Wrong tool', 'Tone,Wrong tool name,Wrong tool input', []],
  ['Tone,Facts', 'Tone,Dates,Prices', []],
  ['Tone,Facts,Other', 'Tone,Facts', []],
  ['Tone,Facts', 'Tone,Facts,Other', []],
])('from %s to %s, the guess is %j', (before, after, mappings) => {
  expect(listMappings(choice('old', before), choice('new', after))).toEqual(mappings);
});

test('a point of a scale is never guessed, while Yes and No are found by their words', () => {
  const scale = (ref, minimum) => ask(ref, { type: 'integer', minimum, maximum: minimum + 2 });
  expect(listMappings(scale('old', 0), scale('new', 1))).toEqual([]);
  expect(listMappings(ask('old', { type: 'boolean' }), choice('new', 'Yes,Partly,No'))).toEqual([
    [true, 'Yes'],
    [false, 'No'],
  ]);
});

test('a choice wins over the guess, can split an option that stays, and lapses with its target', () => {
  const choices = [
    ['A', null],
    ['B', 'D'],
    ['C', 'Removed since'],
  ].map(([from, to]) => ({ objectId: 'q', from, to }));
  expect(listMappings(choice('old', 'A,B,C'), choice('new', 'A,E,D'), choices)).toEqual([
    ['A', null],
    ['B', 'D'],
    ['C', 'D'],
  ]);
});

const why = ask('why', { type: 'string' }, { object_id: 'why', condition: { scorer: 'q', in: ['Fcats'] } });
const saved = [choice('old', 'Tone,Fcats'), why];

test('a condition follows a renamed option, and that is only a rewording', () => {
  const edited = [choice('new', 'Tone,Facts'), why];
  const plan = planCarry(saved, edited, []);
  const scorers = carryConditions(edited, plan);
  expect(scorers[1].condition.in).toEqual(['Facts']);
  expect(isRewording(saved, scorers, plan)).toBe(true);
  expect(isRewording(saved, [scorers[0], { ...why, condition: undefined }], plan)).toBe(false);
});

test('changes over several versions are told as one', () => {
  const versions = [
    { scorers: saved, carry: {} },
    { scorers: [choice('v2', 'Tone,Fact')], carry: { v2: [{ from: 'Fcats', to: 'Fact' }] } },
    {
      scorers: [choice('v3', 'Facts,Safety'), ask('ok', { type: 'boolean' }, { object_id: 'ok' })],
      carry: { v3: [{ from: 'Fact', to: 'Facts' }] },
    },
  ];
  expect(describeRubricChanges(versions)).toEqual([
    'In “q”, “Tone” is gone, “Fcats” is now “Facts”, and “Safety” is new.',
    '“ok” is a new question.',
    '“why” is no longer asked.',
  ]);
  expect(describeRubricChanges([versions[0], { scorers: saved.toReversed(), carry: {} }])).toEqual([]);
});
