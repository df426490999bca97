// This file reads the request and result lines of OpenAI's and Anthropic's batches. Either is half of a call.
import type { Json, JsonObject } from '../../../domain/json/json.ts';
import { parseJson, stringifyJson } from '../../../domain/json/json-text.ts';
import { hashToId, increment } from '../derive-call-id.ts';
import type { DiskMap } from '../disk-map.ts';
import { convertRecords, keepRow } from '../records/record-format.ts';
import {
  asObject,
  asOptionalText,
  type FileCall,
  omitColumns,
  type TraceContext,
  type TraceFormat,
  usageSummary,
  validateCall,
} from '../traces/trace-format.ts';

/** These fields of a request are read by annotators. The others, such as the model, are attributes. */
const PROMPT_FIELDS = ['system', 'instructions', 'tools', 'messages', 'input', 'prompt'];
const LINE_FIELDS = ['id', 'custom_id', 'method', 'url', 'body', 'params', 'response', 'result', 'error', 'metadata'];

export const batchLines: TraceFormat = {
  source: 'batch',
  columns: [],
  times: [],
  // A table that was made from a batch has further columns, which may be the ones to read.
  recognises: (row) => getHalf(row) !== undefined && Object.keys(row).every((name) => LINE_FIELDS.includes(name)),
  remember: (row, memory) => {
    const half = getHalf(row);
    if (half)
      memory.update(`${half} ${takeKey(row, `checked ${half}`, memory)}`, () =>
        half === 'result' ? stringifyJson(row) : '',
      );
  },
  toCalls: (row, context) => {
    const { memory } = context;
    const half = getHalf(row);
    if (!half) return convertRecords(context, (warn) => keepRow(row, warn));
    const key = takeKey(row, `stored ${half}`, memory);
    if (half === 'result')
      return memory.get(`request ${key}`) === undefined ? [toCall(key, undefined, row, context)] : [];
    const result = memory.get(`result ${key}`);
    return [toCall(key, row, result === undefined ? undefined : asObject(parseJson(result)), context)];
  },
};

/** Returns undefined for a row that is not exactly one half, such as a request with a reply added to it. */
function getHalf(row: JsonObject): 'request' | 'result' | undefined {
  if (typeof row.custom_id !== 'string') return undefined;
  const request = row.body ?? row.params;
  if (request) {
    const isAnswered = Boolean(row.response ?? row.result ?? row.error);
    return !isAnswered && PROMPT_FIELDS.some((name) => name in asObject(request)) ? 'request' : undefined;
  }
  const { status_code, body } = asObject(row.response);
  const hasFailed = !row.response && Boolean(row.error);
  const hasResult = /^(?:succeeded|errored|canceled|expired)$/.test(asOptionalText(asObject(row.result).type) ?? '');
  return hasFailed || hasResult || (status_code ?? body) !== undefined ? 'result' : undefined;
}

function getProvider(row: JsonObject): string {
  return 'params' in row || 'result' in row ? 'anthropic' : 'openai';
}

/** In files that were joined, the nth request with a `custom_id` belongs to the nth result with it. */
function takeKey(row: JsonObject, counter: string, memory: DiskMap): string {
  const key = stringifyJson([getProvider(row), row.custom_id]);
  return `${key} ${increment(memory, `${counter} ${key}`)}`;
}

function toCall(
  key: string,
  request: JsonObject | undefined,
  result: JsonObject | undefined,
  context: TraceContext,
): FileCall {
  const line = request ?? result ?? {};
  const op_name = context.chosenName ?? `${getProvider(line)}-batch`;
  const batchKey = `${op_name} ${key}`;
  const id = hashToId(batchKey, '0');
  const body = asObject(request?.body ?? request?.params);
  const started_at = context.nextTime();
  const call = validateCall(context.project_id, {
    ...{ id, trace_id: id, op_name, started_at },
    inputs: Object.fromEntries(Object.entries(body).filter(([name]) => PROMPT_FIELDS.includes(name))),
    attributes: {
      ...omitColumns(body, PROMPT_FIELDS),
      ...omitColumns(line, ['body', 'params', 'response', 'result', 'error', 'id']),
    },
    ...(result && { ended_at: started_at, ...readResult(result) }),
  });
  return { ...call, batchKey };
}

function readResult(line: JsonObject): { output: Json; exception?: string; summary: JsonObject } {
  const [result, response] = [asObject(line.result), asObject(line.response)];
  const reply = asObject(result.message ?? response.body);
  const error = line.error ?? result.error ?? reply.error;
  const status = Number(asOptionalText(response.status_code) ?? 200);
  if (error || status >= 400 || (result.type ?? 'succeeded') !== 'succeeded') {
    const fallback = result.type ? `The request was ${asOptionalText(result.type)}.` : `The status was ${status}.`;
    return { output: null, exception: describeError(error) ?? fallback, summary: {} };
  }
  return { output: reply, summary: usageSummary(reply.model, asObject(reply.usage)) };
}

/** Anthropic wraps an error in another. */
function describeError(error: Json | undefined): string | undefined {
  const { code, type, message, error: inner } = asObject(error);
  if (inner) return describeError(inner);
  return message
    ? [code ?? type, message].flatMap((part) => asOptionalText(part) ?? []).join(': ')
    : asOptionalText(error);
}
