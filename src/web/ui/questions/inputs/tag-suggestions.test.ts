import { expect, test } from 'vitest';
import { spellTag, suggestTags } from './tag-suggestions.ts';

const inUse = ['Résumé lost', 'slow reply', 'too slow', 'côté'];
const suggest = (text: string, given: string[] = []) =>
  suggestTags(text, inUse, given).map(({ label, isNew }) => (isNew ? `+${label}` : label));

test('matches ignore case and accents, and a new tag comes last', () => {
  expect(suggest('RESUME')).toEqual(['Résumé lost', '+RESUME']);
  expect(suggest(' slow ')).toEqual(['slow reply', 'too slow', '+slow']);
  expect(suggest('Slow  Reply')).toEqual(['slow reply']);
  expect(suggest('cote')).toEqual(['côté', '+cote']);
  expect(suggest('  ')).toEqual([]);
});

test('a tag that is given is offered only when it is typed whole', () => {
  expect(suggest('slo', ['slow reply'])).toEqual(['too slow', '+slo']);
  expect(suggest('Slow', ['slow'])).toEqual(['slow', 'slow reply', 'too slow']);
});

test('a typed tag takes the spelling that is in use', () => {
  expect(spellTag(' resume  LOST', inUse)).toBe('Résumé lost');
  expect(spellTag('cote', ['côté', 'cote'])).toBe('cote');
  expect(spellTag('Brand  new', inUse)).toBe('Brand new');
});
