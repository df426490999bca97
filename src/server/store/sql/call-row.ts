import { join, raw } from 'sql-template-tag';
import { type Call, call as callSchema } from '../../../domain/calls/call.ts';
import { derivedSummary } from '../../../domain/calls/summary.ts';
import { isJsonObject, type JsonObject } from '../../../domain/json/json.ts';
import { parseJson } from '../../../domain/json/json-text.ts';

type JsonColumn = 'inputs' | 'output' | 'attributes' | 'summary';

export type CallRow = Omit<Call, JsonColumn> & Record<JsonColumn, string>;

/** These are the columns to select from `calls AS c`. */
export const CALL_COLUMNS = join(callSchema.keyof().options.map((name) => raw(`c.${name} AS ${name}`)));

export function parseObject(text: string): JsonObject {
  const value = parseJson(text);
  return isJsonObject(value) ? value : {};
}

export function parseCallRow(row: CallRow): Call {
  const call = {
    ...row,
    inputs: parseObject(row.inputs),
    output: parseJson(row.output),
    attributes: parseObject(row.attributes),
    summary: parseObject(row.summary),
  };
  return { ...call, summary: derivedSummary(call) };
}
