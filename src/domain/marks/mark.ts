import { normalizePath } from '../calls/paths.ts';
import { isJsonObject, type Json, type JsonObject, toNumber } from '../json/json.ts';

/** A stretch of a string, from `start` up to but not including `end`. */
export interface Span {
  start: number;
  end: number;
}

export interface Mark {
  path: string;
  /** The marked words, counted in code points. A mark without them is on the whole value at `path`. */
  words?: Span & { text: string };
  label?: Json;
  note?: string;
}

/** Reads an answer's marks. An entry that is no mark is left out. */
export function parseMarks(value: Json | undefined): Mark[] {
  return (Array.isArray(value) ? value : []).flatMap((entry): Mark[] => {
    if (!isJsonObject(entry) || typeof entry.path !== 'string') return [];
    const { path, text, label, note } = entry;
    const [start, end] = [toNumber(entry.start), toNumber(entry.end)];
    const hasWords = start !== undefined && end !== undefined && typeof text === 'string';
    return [
      {
        path: normalizePath(path),
        words: hasWords ? { start, end, text } : undefined,
        label: label ?? undefined,
        note: typeof note === 'string' ? note : undefined,
      },
    ];
  });
}

export function toAnswerEntry({ path, words, label, note }: Mark): JsonObject {
  return { path, ...words, ...(label !== undefined && { label }), ...(note && { note }) };
}

export function isSamePlace(a: Mark, b: Mark): boolean {
  return a.path === b.path && a.words?.start === b.words?.start && a.words?.end === b.words?.end;
}

/** Returns the distinct labels of an answer's marks. Null stands for a mark without one. */
export function listMarkLabels(value: Json | undefined): Json[] {
  return [...new Set(parseMarks(value).map(({ label }) => label ?? null))];
}
