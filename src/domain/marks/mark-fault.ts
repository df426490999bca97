import { isWithinPath, normalizePath } from '../calls/paths.ts';
import { isJsonObject, type Json, toNumber } from '../json/json.ts';
import { countCodePoints } from '../messages/origins.ts';
import type { ShownCall } from '../questions/kinds/question-kind.ts';
import { sliceCodePoints } from './code-points.ts';
import { type Mark, parseMarks } from './mark.ts';
import { findMarkedValue, isWithinMarkedFields } from './marked-value.ts';

const QUOTED_LENGTH = 60;

function quote(text: string): string {
  const start = sliceCodePoints(text, { start: 0, end: QUOTED_LENGTH });
  return `"${start}${start.length < text.length ? '…' : ''}"`;
}

function describeOutside(path: string, field = 'the fields that are shown'): string {
  return `is on ${quote(path)}, which is outside ${field}.`;
}

function findFirstFault<T>(marks: T[], findFault: (mark: T) => string | undefined): string | undefined {
  for (const [at, mark] of marks.entries()) {
    const fault = findFault(mark);
    if (fault) return `Mark ${at + 1} ${fault}`;
  }
  return undefined;
}

/** An index from the end of a list names an entry only once the call is known. */
function isSurelyOutside(path: string, field: string): boolean {
  return !isWithinPath(normalizePath(path), field) && !/\.-\d/.test(`${path} ${field}`);
}

/** Checks the form of each mark, which a hand-written schema may leave open, and all else that needs no call. */
export function findMarksFault(field: string | undefined, value: Json): string | undefined {
  return findFirstFault(Array.isArray(value) ? value : [], (entry) => {
    if (!isJsonObject(entry) || typeof entry.path !== 'string') return 'needs a path.';
    if (field !== undefined && isSurelyOutside(entry.path, field)) return describeOutside(entry.path, field);
    if (typeof (entry.note ?? '') !== 'string') return 'has a note that is not a text.';
    const { text } = entry;
    if ([entry.start, entry.end, text].every((part) => part === undefined)) return undefined;
    const [start, end] = [toNumber(entry.start), toNumber(entry.end)];
    if (start === undefined || end === undefined || typeof text !== 'string')
      return 'needs all of start, end and text, or none of them.';
    if (!Number.isInteger(start) || !Number.isInteger(end) || start < 0 || end <= start)
      return 'needs whole numbers, with a start of 0 or more and an end after it.';
    const length = countCodePoints(text);
    return length === end - start
      ? undefined
      : `does not match its text: ${quote(text)} has ${length} code points, but ${start} to ${end} spans ${end - start}.`;
  });
}

/** Checks each mark against the logged value. `field` is undefined for a question about all that is shown. */
export function findMarksFaultInCall(field: string | undefined, value: Json, shown: ShownCall): string | undefined {
  return findFirstFault(parseMarks(value), (mark) => findMarkFaultInCall(field, mark, shown));
}

export function findMarkFaultInCall(
  field: string | undefined,
  { path, words }: Mark,
  shown: ShownCall,
): string | undefined {
  if (!isWithinMarkedFields(path, field, shown)) return describeOutside(path, field);
  const { value = null, isDecoded } = findMarkedValue(shown.call, path);
  // What is hidden from an annotator is missing, null or empty in their copy of the call. One sentence serves for all.
  if (value === null || (isJsonObject(value) && Object.keys(value).length === 0))
    return `is on ${quote(path)}, where nothing is shown.`;
  if (!words) return undefined;
  if (typeof value !== 'string' || isDecoded)
    return `has a start and an end, but ${quote(path)} is not a logged string.`;
  const logged = sliceCodePoints(value, words);
  if (logged === words.text) return undefined;
  return `does not match its text: ${quote(path)} has ${quote(logged)} from ${words.start} to ${words.end}, not ${quote(words.text)}.`;
}
