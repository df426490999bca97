// This file reads MLflow's traces, as `Trace.to_json` of versions 2 and 3 writes them or as `search_traces` lists them.
import { isJsonObject, type Json, type JsonObject } from '../../../domain/json/json.ts';
import { tryParseJson } from '../../../domain/json/json-text.ts';
import { convertRecords, keepRow } from '../records/record-format.ts';
import {
  asInputs,
  asObject,
  asObjectList,
  asOptionalText,
  type FileCall,
  type FileScores,
  omitColumns,
  readTimeColumn,
  requiredTime,
  type TraceContext,
  type TraceFormat,
  usageSummary,
  validateCall,
} from './trace-format.ts';

export const mlflowTraces: TraceFormat = {
  source: 'mlflow',
  columns: [],
  times: [],
  recognises: (row) => findTrace(row) !== undefined,
  toCalls: (row, context) => {
    const trace = findTrace(row);
    if (!trace?.spans.length) return convertRecords(context, (warn) => keepRow(row, warn));
    return trace.spans.map((span) => convertSpan(span, trace.info, context));
  },
};

function findTrace(row: JsonObject): { info: JsonObject; spans: JsonObject[] } | undefined {
  const whole = 'trace' in row ? asObject(row.trace) : row;
  const { spans } = asObject(whole.data);
  const info = asObject(whole.info);
  if (Array.isArray(spans) && (info.trace_id ?? info.request_id)) return { info, spans: asObjectList(spans) };
  const listed = asObjectList(row.spans);
  if (!('mlflow.traceRequestId' in asObject(listed[0]?.attributes))) return undefined;
  return { info: omitColumns(row, ['spans', 'trace', 'request', 'response']), spans: listed };
}

/** Returns a span's id in hex, as OTLP does. MLflow writes it in base64, or in hex with or without a prefix. */
function readSpanId(id: Json | undefined): string | undefined {
  const text = asOptionalText(id);
  return text && /^[\w+/]{11}=$/.test(text) ? Buffer.from(text, 'base64').toString('hex') : text?.replace(/^0x/, '');
}

/** Each attribute's value is JSON text. */
function decodeAttributes(attributes: Json | undefined): JsonObject {
  const decode = (value: Json): Json => {
    const parsed = typeof value === 'string' ? tryParseJson(value) : undefined;
    return parsed === undefined ? value : parsed;
  };
  return Object.fromEntries(Object.entries(asObject(attributes)).map(([key, value]) => [key, decode(value)]));
}

function convertSpan(span: JsonObject, info: JsonObject, context: TraceContext): FileCall {
  const id = readSpanId(span.span_id ?? asObject(span.context).span_id);
  const parent_id = readSpanId(span.parent_span_id ?? span.parent_id);
  const {
    'mlflow.spanInputs': inputs,
    'mlflow.spanOutputs': output,
    ...attributes
  } = decodeAttributes(span.attributes);
  const suffix = 'start_time' in span ? '' : '_unix_nano';
  const started_at = requiredTime(span, `start_time${suffix}`, context);
  const assessments = asObjectList(info.assessments).filter((one) =>
    one.span_id ? readSpanId(one.span_id) === id : !parent_id,
  );
  const others = assessments.filter((one) => !isJudgesScore(one));
  const call = validateCall(context.project_id, {
    ...{ id, parent_id, started_at, output },
    trace_id: asOptionalText(info.trace_id ?? info.request_id ?? attributes['mlflow.traceRequestId']),
    op_name: asOptionalText(span.name) ?? 'span',
    thread_id: asOptionalText(asObject(info.trace_metadata ?? info.request_metadata)['mlflow.trace.session']),
    ended_at: readTimeColumn(span, `end_time${suffix}`, context) ?? started_at,
    inputs: asInputs(inputs),
    exception: findException(span),
    summary: usageSummary(
      attributes['mlflow.llm.model'] ?? asObject(output).model,
      asObject(attributes['mlflow.chat.tokenUsage']),
    ),
    attributes: {
      ...attributes,
      ...(asObjectList(span.events).length > 0 && { events: span.events }),
      ...(others.length > 0 && { assessments: others }),
      ...(!parent_id && { trace: omitColumns(info, ['assessments', 'request_preview', 'response_preview']) }),
    },
  });
  return { ...call, scores: listScores(assessments) };
}

function findException(span: JsonObject): string | undefined {
  const status = asObject(span.status);
  if (!asOptionalText(status.code ?? status.status_code ?? span.status_code)?.endsWith('ERROR')) return undefined;
  const thrown = asObject(asObjectList(span.events).find(({ name }) => name === 'exception')?.attributes);
  const message = asOptionalText(status.message ?? status.description ?? span.status_message);
  return message ?? asOptionalText(thrown['exception.message']) ?? 'Error';
}

/** People's feedback, expected answers and scores that were overridden stay among the attributes. */
function isJudgesScore({ feedback, source, valid }: JsonObject): boolean {
  return isJsonObject(feedback) && 'value' in feedback && valid !== false && asObject(source).source_type !== 'HUMAN';
}

function listScores(assessments: JsonObject[]): FileScores {
  return assessments.filter(isJudgesScore).map((one) => ({
    name: asOptionalText(one.assessment_name ?? one.name) ?? 'feedback',
    value: asObject(one.feedback).value ?? null,
    reason: one.rationale,
  }));
}
