// How entries are written in the browser's storage. Values are JSON text there, which keeps their numbers' digits.
import { z } from 'zod';
import { submitItem } from '../../../domain/contract/annotate.ts';
import { stringifyJson, tryParseJson } from '../../../domain/json/json-text.ts';
import { type Entry, entry, subjectKey, WAITING } from '../entry.ts';

const currentRow = z.object({ id: z.string(), format: z.literal(2), entry: z.string() });
export type StoredRow = z.infer<typeof currentRow>;

/** Format 1 held only submissions, and did not record what their author had seen. */
const firstFormatRow = z.object({ id: z.string(), json: z.string(), refusal: z.string().optional() });

export function writeRow(one: Entry): StoredRow {
  return { id: one.id, format: 2, entry: stringifyJson(one) };
}

/** Returns undefined for a row that is damaged, or was written by a newer Heddle. */
export function readRow(row: unknown): Entry | undefined {
  const { data: current } = currentRow.safeParse(row);
  if (current) return entry.safeParse(tryParseJson(current.entry)).data;
  const { data: old } = firstFormatRow.safeParse(row);
  const request = old && submitItem.request.safeParse(tryParseJson(old.json)).data;
  if (!request) return undefined;
  const status = old.refusal ? { state: 'refused' as const, reason: old.refusal, invalid: true } : WAITING;
  return { kind: 'submission', id: old.id, title: 'An item', seen: [], status, request };
}

/** Marks each submission in storage format 1 as a revision of the earlier ones for the same item. */
export function linkFirstFormatEntries(entries: Entry[]): Entry[] {
  return entries.map((one, at) => {
    if (one.kind !== 'submission' || one.request.based_on !== undefined || one.seen.length > 0) return one;
    const earlier = entries.slice(0, at).filter((other) => subjectKey(other) === subjectKey(one));
    return { ...one, seen: earlier.map(({ id }) => id) };
  });
}

/** Returns a row's contents as text for a person to read. */
export function rowText(row: unknown): string {
  const { data } = z.looseObject({ entry: z.string().optional(), json: z.string().optional() }).safeParse(row);
  try {
    return data?.entry ?? data?.json ?? stringifyJson(row ?? null);
  } catch {
    return String(row);
  }
}
