import { type Json, sameJson } from '../../json/json.ts';
import type { Option } from '../options.ts';

/** The answers that mean each outcome. A graded choice has several for a side, and `tie` may have none. */
export type Preference = Record<'a' | 'b' | 'tie', Json[]>;

const FILLER = /^(answer|better|candidate|completion|is|model|much|option|output|prefer|response|slightly|the|wins)$/;

const OUTCOMES: [keyof Preference, RegExp][] = [
  ['a', /^(a|first|left)$/],
  ['b', /^(b|second|right)$/],
  ['tie', /^(about )?(tie|draw|equal|equally|same|both|neither|no preference)( (both|are|equally|good|bad))*$/],
];

function readOutcome(text: Json): keyof Preference | undefined {
  const words = typeof text === 'string' ? text.toLowerCase().match(/[\p{L}\p{N}]+/gu) : null;
  const gist = words?.filter((word) => !FILLER.test(word)).join(' ') ?? '';
  return OUTCOMES.find(([, wording]) => wording.test(gist))?.[0];
}

/** Returns what the options mean, if they are a choice between two candidates, A and B. */
export function findPreference(options: Option[]): Preference | undefined {
  const preference: Preference = { a: [], b: [], tie: [] };
  for (const { label, value } of options) {
    const outcome = readOutcome(label) ?? readOutcome(value);
    // One option that means something else, such as C, makes it another kind of question.
    if (!outcome) return undefined;
    preference[outcome].push(value);
  }
  return preference.a.length > 0 && preference.b.length > 0 ? preference : undefined;
}

/** Returns the better and the worse candidate's letters, or nothing for a tie. */
export function listPreferredPairs({ a, b }: Preference, answer: Json): [string, string][] {
  if (a.some((value) => sameJson(value, answer))) return [['A', 'B']];
  return b.some((value) => sameJson(value, answer)) ? [['B', 'A']] : [];
}
