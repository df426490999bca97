import { expect, test } from 'vitest';
import { parseJson, stringifyJson } from '../json/json-text.ts';
import { readyMadeScorers } from './ready-made.ts';
import { blankDraft, buildSchema, toScorerDraft } from './scorer-draft.ts';

test.each(readyMadeScorers)('the builder can express $name', ({ field_schema }) => {
  const draft = toScorerDraft(field_schema);
  expect(draft.kind).not.toBe('other');
  expect(buildSchema(draft).schema).toEqual(field_schema);
});

test.each([
  '{"type":"string","pattern":"^a"}',
  '{"enum":[1,2]}',
  '{"type":"string","maxLength":80,"x-corrects":true}',
  '{"type":"string","enum":["two\\nlines"," padded"]}',
  '{"oneOf":[{"const":0,"title":"Bad"},{"const":1,"title":"Good"}]}',
  '{"type":"integer","minimum":0}',
  '{"type":"number","minimum":1.0,"maximum":203948571029384757}',
])('editing gives %s back whole', (text) => {
  expect(stringifyJson(buildSchema(toScorerDraft(parseJson(text))).schema)).toBe(text);
});

test.each([
  [{ kind: 'choice', options: 'a\n\n' }, 'options'],
  [{ kind: 'multi', options: 'a\nb\n a' }, 'options'],
  [{ kind: 'scale', min: '0.5', max: '3' }, 'min'],
  [{ kind: 'scale', min: '0', max: '' }, 'max'],
  [{ kind: 'number', min: '2', max: '1' }, 'max'],
  [{ kind: 'text', maxLength: '0' }, 'maxLength'],
  [{ kind: 'correction', corrects: 'answer' }, 'corrects'],
  [{ kind: 'other', json: '{"type":"word"}' }, 'json'],
])('%j is refused at its field', (draft, field) => {
  expect(buildSchema({ ...blankDraft, ...draft }).fault?.field).toBe(field);
});
