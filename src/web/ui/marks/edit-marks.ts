import { isWithinPath } from '../../../domain/calls/paths.ts';
import { type Json, sameJson } from '../../../domain/json/json.ts';
import { isSamePlace, type Mark } from '../../../domain/marks/mark.ts';

/** Gives the places this label, or takes it off if they all have it. Where only one mark is allowed, it moves. */
export function toggleMarks(marks: Mark[], places: Mark[], label: Json | undefined, maxItems?: number): Mark[] {
  const isOn = (mark: Mark, place: Mark): boolean =>
    isSamePlace(mark, place) && sameJson(mark.label ?? null, label ?? null);
  const added = places
    .filter((place) => !marks.some((mark) => isOn(mark, place)))
    .map((place) => ({ ...place, label }));
  if (added.length === 0) return marks.filter((mark) => !places.some((place) => isOn(mark, place)));
  if (maxItems !== 1) return [...marks, ...added];
  return added.slice(0, 1).map((mark) => ({ ...mark, note: marks[0]?.note }));
}

function overlap(a: Mark, b: Mark): boolean {
  if (a.words && b.words) return a.path === b.path && a.words.start < b.words.end && b.words.start < a.words.end;
  return isWithinPath(a.path, b.path) || isWithinPath(b.path, a.path);
}

/** Returns the index of the mark that a key acts on: the latest at the selection, or without one the last. It may be -1. */
export function findTargetMark(marks: Mark[], selected: Mark[] | undefined): number {
  if (!selected) return marks.length - 1;
  const find = (test: typeof overlap): number => marks.findLastIndex((mark) => selected.some((one) => test(mark, one)));
  const exact = find(isSamePlace);
  return exact === -1 ? find(overlap) : exact;
}
