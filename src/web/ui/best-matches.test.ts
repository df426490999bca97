import { expect, test } from 'vitest';
import { bestMatches } from './best-matches.ts';

test.for([
  ['educ', ['Éducation', 'Rééducation']],
  ['ÉDUC', ['Éducation', 'Rééducation']],
  ['cote', ['cote', 'côté']],
  ['côté', ['côté', 'cote']],
] as const)('%s finds options whatever their case and accents, the closest first', ([typed, found]) => {
  const options = ['Rééducation', 'Éducation', 'côté', 'cote'].map((label) => ({ label }));
  expect(bestMatches(options, typed).map(({ label }) => label)).toEqual(found);
});
