import { diffArrays } from 'diff';

/** A part of two texts. It is unchanged if both sides are equal. */
export interface Stretch {
  before: string;
  after: string;
}

/** A part that passes either limit is shown as replaced whole: comparing its words would hold up typing, and say little. */
const MOST_EDITS = 600;
const MOST_CHARACTERS = 20_000;

const CLAUSE_END = /(?<=[\n。！？，、]|[.!?,;؟،] )/;
// The segmenter knows where words end in scripts without spaces, and keeps marks and emoji whole.
const segmenter = new Intl.Segmenter(undefined, { granularity: 'word' });

function splitClauses(text: string): string[] {
  return text.split(CLAUSE_END);
}

function splitWords(text: string): string[] {
  return splitClauses(text).flatMap((clause) => Array.from(segmenter.segment(clause), ({ segment }) => segment));
}

export function isChanged({ before, after }: Stretch): boolean {
  return before !== after;
}

/** Joins neighbours of one kind. A space between two changes joins them too, so that a phrase reads as one. */
function joined(stretches: Stretch[]): Stretch[] {
  const runs: (Stretch & { changed: boolean })[] = [];
  for (const [at, stretch] of stretches.entries()) {
    const last = runs.at(-1);
    const next = stretches[at + 1];
    const isBridge = stretch.before === ' ' && last?.changed === true && next !== undefined && isChanged(next);
    const changed = isChanged(stretch) || isBridge;
    if (last?.changed === changed) {
      last.before += stretch.before;
      last.after += stretch.after;
    } else runs.push({ ...stretch, changed });
  }
  return runs.map(({ before, after }) => ({ before, after }));
}

function compare(whole: Stretch, split: (text: string) => string[]): Stretch[] {
  const changes = diffArrays(split(whole.before), split(whole.after), { maxEditLength: MOST_EDITS });
  const stretches = changes?.map(({ value, added, removed }) => {
    const text = value.join('');
    return { before: added ? '' : text, after: removed ? '' : text };
  });
  return joined(stretches ?? [whole]);
}

/** Cuts two texts into stretches that are unchanged and changed in turn. Only clauses that differ are cut into words. */
export function wordDifference(before: string, after: string): Stretch[] {
  const refine = (stretch: Stretch): Stretch[] =>
    isChanged(stretch) && stretch.before.length + stretch.after.length <= MOST_CHARACTERS
      ? compare(stretch, splitWords)
      : [stretch];
  return joined(compare({ before, after }, splitClauses).flatMap(refine));
}
