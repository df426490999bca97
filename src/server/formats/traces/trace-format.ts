// This file has what the readers of other tools' traces share.
import type { z } from 'zod';
import { type CallEnd, callEnd, callStart, type IdentifiedStart } from '../../../domain/calls/call.ts';
import { unwrapJson } from '../../../domain/calls/embedded-json.ts';
import type { DateOrder, Findings } from '../../../domain/contract/imports.ts';
import { isConversation } from '../../../domain/imports/guess-columns.ts';
import { describeZodError } from '../../../domain/describe-zod-error.ts';
import { isJsonObject, type Json, type JsonObject, toNumber } from '../../../domain/json/json.ts';
import { plainText, stringifyJson } from '../../../domain/json/json-text.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { DiskMap } from '../disk-map.ts';
import { readTime } from '../parse-time.ts';

export interface FileCall {
  start: IdentifiedStart;
  end?: CallEnd;
  scores?: FileScores;
  /** This says what the reader did not understand of the call's record. */
  warning?: string;
  /** A batch's request or result has this key, by which it finds its other half among the project's calls. */
  batchKey?: string;
}

/** These are the scores that a file gives a call. Each name becomes a judge. */
export type FileScores = { name: string; value: Json; reason?: Json; details?: JsonObject }[];

export interface TraceContext {
  project_id: string;
  /** If true, the row's values are the cells of a table, so they are all text. */
  fromCells: boolean;
  dateOrder: DateOrder | undefined;
  /** This holds what `remember` stored. */
  memory: DiskMap;
  /** This is the op name that the user asked for, if any. */
  chosenName: string | undefined;
  /** This is the file's name as an op name. */
  fileName: string;
  /** Returns the time for a call that has none. Each is later than the last, so such calls sort in the file's order. */
  nextTime(): string;
}

export interface TraceFormat {
  source: Findings['source'];
  /** These are the columns that the format reads. A file may spell them in any case, with or without underscores. */
  columns: string[];
  recognises(row: JsonObject): boolean;
  /** These columns hold times. */
  times: string[];
  /** This is called for every row before any row becomes a call. */
  remember?(row: JsonObject, memory: DiskMap): void;
  /**
   * Throws a `Refusal` for a broken row. A row with many calls may instead return an error in place of each broken
   * call.
   */
  toCalls(row: JsonObject, context: TraceContext): (FileCall | { error: string })[];
}

const identifiedStart = callStart.extend({ id: callEnd.shape.id, trace_id: callEnd.shape.id });

/** Checks a call's fields as the API would. Without `ended_at` it is still running. */
export function validateCall(project_id: string, fields: Record<string, unknown>): FileCall {
  const given = { ...fields, project_id };
  return {
    start: parseOrRefuse(identifiedStart, given),
    end: fields.ended_at ? parseOrRefuse(callEnd, given) : undefined,
  };
}

function parseOrRefuse<T>(schema: z.ZodType<T>, value: unknown): T {
  const { data, error } = schema.safeParse(value);
  if (error) throw new Refusal(400, describeZodError(error));
  return data;
}

/** Returns the time in a column, or undefined if the column is empty. */
export function readTimeColumn(row: JsonObject, column: string, { dateOrder }: TraceContext): string | undefined {
  const value = row[column] ?? '';
  if (value === '') return undefined;
  const time = readTime(value, dateOrder);
  if (time !== undefined) return time;
  throw new Refusal(
    400,
    `${column}: ${stringifyJson(value).slice(0, 60)} is not a date and time, such as 2026-01-31 14:05.`,
  );
}

export function requiredTime(row: JsonObject, column: string, context: TraceContext): string {
  const time = readTimeColumn(row, column, context);
  if (time === undefined) throw new Refusal(400, `${column}: Expected a date and time.`);
  return time;
}

/** Returns an id or a name as text, or undefined if there is none. */
export function asOptionalText(value: Json | undefined): string | undefined {
  if (value === undefined || value === null || value === '') return undefined;
  return plainText(value);
}

export function asObject(value: Json | undefined): JsonObject {
  const object = unwrapJson(value ?? null);
  return isJsonObject(object) ? object : {};
}

export function asObjectList(value: Json | undefined): JsonObject[] {
  const list = unwrapJson(value ?? null);
  return Array.isArray(list) ? list.map(unwrapJson).filter(isJsonObject) : [];
}

/** A call's inputs are always an object. */
export function asInputs(value: Json | undefined): JsonObject {
  if (value === undefined || value === null || value === '') return {};
  return isJsonObject(value) ? value : { [isConversation(value) ? 'messages' : 'input']: value };
}

/** Builds a summary with the token counts that are known. */
export function usageSummary(model: Json | undefined, counts: Record<string, Json | undefined>): JsonObject {
  const known = Object.entries(counts).flatMap(([name, count]): [string, number][] => {
    const tokens = toNumber(count) ?? Number(asOptionalText(count));
    return Number.isFinite(tokens) && tokens > 0 ? [[name, tokens]] : [];
  });
  return known.length > 0 ? { usage: { [asOptionalText(model) ?? 'usage']: Object.fromEntries(known) } } : {};
}

export function omitColumns(row: JsonObject, columns: string[]): JsonObject {
  return Object.fromEntries(Object.entries(row).filter(([name]) => !columns.includes(name)));
}

/** Gives a row's columns the spelling that a format expects: `Trace ID` and `traceId` are both `trace_id`. */
export function createColumnRenamer(columns: string[]): (row: JsonObject) => JsonObject {
  const plain = (name: string): string => name.toLowerCase().replace(/[\s_]/g, '');
  const spellings = new Map(columns.map((name) => [plain(name), name]));
  return (row) => {
    const used = new Set(Object.keys(row));
    const entries = Object.entries(row).map(([name, value]): [string, Json] => {
      const expected = spellings.get(plain(name)) ?? name;
      if (used.has(expected)) return [name, value];
      used.add(expected);
      return [expected, value];
    });
    return Object.fromEntries(entries);
  };
}
