// This file has what the readers of evaluation logs and transcripts share. Their records are not spans, so ids and
// missing times are made here.
import type { Findings } from '../../../domain/contract/imports.ts';
import type { Json, JsonObject } from '../../../domain/json/json.ts';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import { deriveCallId } from '../derive-call-id.ts';
import { readTime } from '../parse-time.ts';
import {
  asOptionalText,
  type FileCall,
  type FileScores,
  type TraceContext,
  type TraceFormat,
  validateCall,
} from '../traces/trace-format.ts';

export interface LoggedRecord {
  /** This tells the record from others that have the same inputs and output. */
  identity?: Json;
  /** By default the calls are named after the file. */
  op_name?: string;
  display_name?: Json;
  thread_id?: Json;
  started_at?: Json;
  ended_at?: Json;
  inputs: JsonObject;
  output: Json;
  exception?: string;
  summary?: JsonObject;
  attributes: JsonObject;
  scores?: FileScores;
}

/** A reader calls this with a sentence when it keeps something as it is, because it does not understand it. */
export type Warn = (warning: string) => void;

interface RecordReader {
  source: Findings['source'];
  recognises: (row: JsonObject) => boolean;
  read: (row: JsonObject, warn: Warn) => LoggedRecord | LoggedRecord[];
}

const MAX_DISPLAY_NAME = 128;
const UNLIKE_THE_FIRST = 'This record is in another format than the first, so it is kept as it is.';

export function defineRecordFormat({ source, recognises, read }: RecordReader): TraceFormat {
  return {
    source,
    columns: [],
    times: [],
    recognises,
    toCalls: (row, context) => convertRecords(context, (warn) => (recognises(row) ? read : keepRow)(row, warn)),
  };
}

/** Makes calls of the records that `read` returns. The first call carries the first warning. */
export function convertRecords(context: TraceContext, read: (warn: Warn) => LoggedRecord | LoggedRecord[]): FileCall[] {
  let warning: string | undefined;
  const records = [read((text) => (warning ??= text))].flat();
  return records.map((record, at) => ({ ...convertRecord(record, context), ...(at === 0 && { warning }) }));
}

export function keepRow(row: JsonObject, warn: Warn): LoggedRecord {
  warn(UNLIKE_THE_FIRST);
  return { inputs: row, output: null, attributes: {} };
}

export function describeUnknown(what: string, type: Json | undefined): string {
  return `A ${what} of the unknown type ${stringifyJson(type ?? null).slice(0, 60)} is kept as it is.`;
}

function convertRecord({ identity, scores, ...record }: LoggedRecord, context: TraceContext): FileCall {
  const op_name = context.chosenName ?? record.op_name?.replace(/[\p{Cc}:]/gu, '_') ?? context.fileName;
  // Scores are no part of the id, so a log that was scored again revises the scores of the same calls.
  const content = stringifyJson([op_name, identity ?? null, record.inputs, record.output]);
  const id = deriveCallId(content, context.memory);
  const started_at = readTime(record.started_at ?? null, context.dateOrder) ?? context.nextTime();
  const ended = readTime(record.ended_at ?? null, context.dateOrder) ?? started_at;
  const title = asOptionalText(record.display_name);
  const call = validateCall(context.project_id, {
    ...record,
    ...{ id, trace_id: id, op_name, started_at },
    ended_at: ended > started_at ? ended : started_at,
    display_name: title?.slice(0, MAX_DISPLAY_NAME).replace(/\p{Cs}$/u, ''),
    thread_id: asOptionalText(record.thread_id),
    summary: record.summary ?? {},
  });
  return { ...call, scores };
}
