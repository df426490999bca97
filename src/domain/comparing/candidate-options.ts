// Reads which candidate each option of a question speaks of, so that an answer can be told in another order.
import { groupBy } from '../group-by.ts';
import { type Json, type JsonObject, sameJson } from '../json/json.ts';
import type { Option } from '../questions/options.ts';
import { LETTERS, type ShownOrder } from './shown-order.ts';

/** How a question's answers depend on the order of the candidates. */
export interface Comparison {
  /** How many of the first candidates may trade places without leaving an answer that cannot be stored. */
  reach: number;
  /** Returns the schema's keywords for options with the words that fit this order and the values of the call's own order. */
  buildShownSchema: (order: ShownOrder) => JsonObject;
  /** Returns the own letter of the one candidate that an answer prefers, if there is one. */
  findWinner: (value: Json) => string | undefined;
}

/** An option that names a candidate. Options with the same `verdict` say the same of different candidates. */
export interface CandidateOption extends Option {
  place: number;
  verdict: string;
}

const NOUN = /^(answer|assistant|candidate|completion|model|option|output|reply|response|summary|translation)$/;
const FILLER = /^(the|is|was|one|than)$/;
const PRAISE =
  /^(better|best|wins?|prefer(red)?|much|slightly|somewhat|clearly|strongly|significantly|far|bit|little|more|helpful|accurate|>+)$/;
const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth'];

function readOption(option: Option, hasTie: boolean): CandidateOption & { named: number } {
  const text = option.label.toLowerCase().replace(/\ba (?=bit|little|lot|tie|draw)|^i (?=\w)|\bn\/a\b|['’]\w+/g, '');
  const words: string[] = text.match(/\p{L}+|\d+|[<>=]+/gu) ?? [];
  const places = words.map((word, at) => {
    // A bare number is a candidate only beside a tie, since it is usually a grade.
    const isNumbered = /^[1-9]$/.test(word) && (NOUN.test(words[at - 1] ?? '') || (hasTie && words.length === 1));
    if (isNumbered) return Number(word) - 1;
    return Math.max(LETTERS.indexOf(word.toUpperCase()), ORDINALS.indexOf(word), ['left', 'right'].indexOf(word));
  });
  const named = places.filter((place) => place >= 0);
  const rest = words.filter((word, at) => places[at] === -1 && !NOUN.test(word) && !FILLER.test(word));
  return { ...option, place: named[0] ?? -1, named: named.length, verdict: rest.sort().join(' ') };
}

/**
 * Returns the options that name a candidate, and how many candidates they treat alike. `reach` is 1 if they name
 * candidates in a way that cannot be mirrored, and the result is undefined if they are about something else.
 */
export function readCandidateOptions(options: Option[]): { named: CandidateOption[]; reach: number } | undefined {
  const hasTie = options.some(({ label }) => /^(tie|draw)\b/i.test(label));
  const read = options.map((option) => readOption(option, hasTie)).filter(({ place }) => place >= 0);
  if (![0, 1].every((place) => read.some((option) => option.place === place))) return undefined;
  // "A = B" and "Both A and B" mean the same in any order.
  const named = read.filter(({ named, verdict }) => named === 1 || !/=|both|neither|equal|same|tie/.test(verdict));
  const verdicts = [...groupBy(named, ({ verdict }) => verdict)];
  const reach = verdicts[0]?.[1].length ?? 0;
  const isMirrored = verdicts.every(
    ([verdict, alike]) =>
      (verdict === '' || verdict.split(' ').every((word) => PRAISE.test(word))) &&
      alike.length === reach &&
      LETTERS.slice(0, reach).every((_, place) => alike.some((option) => option.place === place)),
  );
  return isMirrored && reach > 1 ? { named, reach } : { named: [], reach: 1 };
}

/** Gives each option the value that it has in the call's own order. Its words, and so its key, stay as they are. */
export function buildShownOptions(options: Option[], named: CandidateOption[], order: ShownOrder): JsonObject {
  const oneOf = options.map(({ value, label }) => {
    const shown = named.find((option) => sameJson(option.value, value));
    const place = LETTERS.indexOf(order[shown?.place ?? -1] ?? '');
    const own = named.find((option) => option.place === place && option.verdict === shown?.verdict);
    return { const: own ? own.value : value, title: label };
  });
  return { oneOf };
}

export function findOptionLetter(named: CandidateOption[], value: Json | undefined): string | undefined {
  return LETTERS[named.find((option) => sameJson(option.value, value))?.place ?? -1];
}

/** Returns the comparison that a single choice makes, if its options name candidates. */
export function compareByChoice(options: Option[]): Comparison | undefined {
  const read = readCandidateOptions(options);
  return (
    read && {
      reach: read.reach,
      buildShownSchema: (order) => buildShownOptions(options, read.named, order),
      findWinner: (value) => findOptionLetter(read.named, value),
    }
  );
}
