import { isWithinPath } from '../calls/paths.ts';
import { groupBy } from '../group-by.ts';
import { type Json, sameJson } from '../json/json.ts';
import { sliceCodePoints } from './code-points.ts';
import type { Mark } from './mark.ts';

/** For each person, their marks that cover one place. */
type Votes = Mark[][];

/**
 * Returns what more than half of the people marked, with the labels that more than half gave. A mark on a whole value
 * also votes for everything within it. Notes stay with their authors' answers.
 */
export function mergeMarks(answers: Mark[][]): Mark[] {
  const byPath = groupBy(answers.flat(), ({ path }) => path);
  const merged: Mark[] = [];
  // An outer path sorts first, so a whole mark is settled before what it covers.
  for (const path of [...byPath.keys()].sort(new Intl.Collator('en', { numeric: true }).compare)) {
    const own = byPath.get(path) ?? [];
    const covering = answers.map((marks) => marks.filter((mark) => isWithinPath(path, mark.path)));
    const wholeVotes = covering.map((marks) => marks.filter(({ words }) => !words));
    const whole = own.some(({ words }) => !words) ? findWinningLabels(wholeVotes) : [];
    for (const mark of [...whole.map((label) => ({ path, label })), ...mergeWords(path, covering)]) {
      if (!merged.some((outer) => covers(outer, mark))) merged.push(mark);
    }
  }
  return merged;
}

function covers(outer: Mark, inner: Mark): boolean {
  if (outer.words || !isWithinPath(inner.path, outer.path)) return false;
  return inner.label === undefined || sameJson(inner.label, outer.label);
}

/** The list is empty if too few marked the place. It holds only undefined if they did, but no label has a majority. */
function findWinningLabels(votes: Votes): (Json | undefined)[] {
  const wins = (test: (mark: Mark) => boolean): boolean =>
    votes.filter((marks) => marks.some(test)).length * 2 > votes.length;
  if (!wins(() => true)) return [];
  const given = new Set(votes.flat().flatMap(({ label }) => (label === undefined ? [] : [label])));
  const winners = [...given].filter((label) => wins((mark) => sameJson(mark.label, label)));
  return winners.length > 0 ? winners : [undefined];
}

/** Cuts the string wherever a mark starts or ends, votes on each piece, and joins the pieces that touch. */
function mergeWords(path: string, covering: Votes): Mark[] {
  const all = covering.flat().flatMap((mark) => (mark.path === path && mark.words) || []);
  const cuts = [...new Set(all.flatMap(({ start, end }) => [start, end]))].sort((a, b) => a - b);
  const merged: Mark[] = [];
  for (const [at, end] of cuts.slice(1).entries()) {
    const start = cuts[at] ?? 0;
    const holds = (words: Mark['words']): boolean => !words || (words.start <= start && end <= words.end);
    const source = all.find(holds);
    if (!source) continue;
    const text = sliceCodePoints(source.text, { start: start - source.start, end: end - source.start });
    const votes = covering.map((marks) =>
      marks.filter((mark) => !mark.words || (mark.path === path && holds(mark.words))),
    );
    for (const label of findWinningLabels(votes)) {
      const last = merged.find(
        (mark) => mark.words?.end === start && (mark.label === label || sameJson(mark.label, label)),
      );
      if (last?.words) last.words = { start: last.words.start, end, text: last.words.text + text };
      else merged.push({ path, words: { start, end, text }, label });
    }
  }
  return merged;
}
