// This file reads Phoenix's spans: as its API returns them, or as the rows of its data frame, which have dotted
// columns. Their attributes follow OpenInference, so they become calls as they would over OTLP.
import { unwrapJson } from '../../../domain/calls/embedded-json.ts';
import { isJsonObject, type Json, type JsonObject } from '../../../domain/json/json.ts';
import type { Entry } from '../otlp/key-values.ts';
import { spanCall } from '../otlp/span-call.ts';
import { convertRecords, keepRow } from '../records/record-format.ts';
import {
  asObject,
  asObjectList,
  asOptionalText,
  type FileCall,
  omitColumns,
  readTimeColumn,
  requiredTime,
  type TraceContext,
  type TraceFormat,
  validateCall,
} from './trace-format.ts';

const SPAN_FIELDS = /^(?:name|context|parent_id|(?:start|end)_time|status\w*|attributes|events|annotations)(?:\.|$)/;

export const phoenixSpans: TraceFormat = {
  source: 'phoenix',
  columns: [],
  times: ['start_time', 'end_time'],
  recognises: (row) => listSpans(row).length > 0,
  toCalls: (row, context) => {
    const spans = listSpans(row);
    if (spans.length === 0) return convertRecords(context, (warn) => keepRow(row, warn));
    return spans.map((span) => convertSpan(span, context));
  },
};

/** A row is a span, or a trace with a list of them. */
function listSpans(row: JsonObject): JsonObject[] {
  const isSpan = (span: JsonObject): boolean =>
    'start_time' in span && Boolean(getId(span, 'span_id') && getId(span, 'trace_id'));
  if (isSpan(row)) return [row];
  const spans = asObjectList(row.spans);
  return spans.every(isSpan) ? spans : [];
}

function getId(span: JsonObject, name: string): string | undefined {
  return readId(span[`context.${name}`] ?? asObject(span.context)[name]);
}

function readId(id: Json | undefined): string | undefined {
  return asOptionalText(id)?.replace(/^0x/, '');
}

/** Returns nested attributes with the dotted keys that they were sent with. A data frame fills absent ones with blanks. */
function flatten(key: string, value: Json): Entry[] {
  if (value === null || value === '' || value === 'NaN') return [];
  const isNested = isJsonObject(value) || (Array.isArray(value) && value.some(isJsonObject));
  if (!isNested || key.endsWith('.value')) return [[key, value]];
  return Object.entries(value).flatMap(([name, inner]) => flatten(`${key}.${name}`, inner));
}

function listAttributes(span: JsonObject): Entry[] {
  const columns = Object.entries(span).flatMap(([name, value]): Entry[] => {
    if (name.startsWith('attributes.'))
      return [[name.slice('attributes.'.length), /(?:messages|documents)$/.test(name) ? unwrapJson(value) : value]];
    return SPAN_FIELDS.test(name) ? [] : [[name, value]];
  });
  return [...columns, ...Object.entries(asObject(span.attributes))].flatMap(([key, value]) => flatten(key, value));
}

function convertSpan(span: JsonObject, context: TraceContext): FileCall {
  const status = asObject(span.status);
  const code = asOptionalText(span.status_code ?? status.status_code);
  const annotations = asObjectList(span.annotations);
  const byPeople = annotations.filter((one) => one.annotator_kind === 'HUMAN');
  const { start, end } = spanCall(
    {
      traceId: getId(span, 'trace_id') ?? '',
      spanId: getId(span, 'span_id') ?? '',
      parentSpanId: span.parent_id === 'NaN' ? null : (readId(span.parent_id) ?? null),
      name: asOptionalText(span.name) ?? '',
      startTimeUnixNano: requiredTime(span, 'start_time', context),
      endTimeUnixNano: readTimeColumn(span, 'end_time', context) ?? null,
      attributes: [...listAttributes(span), ...flatten('annotations', byPeople.length > 0 ? byPeople : null)],
      events: asObjectList(span.events).map((event) => ({
        name: asOptionalText(event.name) ?? '',
        attributes: Object.entries(asObject(event.attributes)),
      })),
      status: {
        code: code === 'ERROR' ? 'error' : code === 'OK' ? 'ok' : 'unset',
        message: asOptionalText(span.status_message ?? status.description) ?? '',
      },
    },
    context.project_id,
    null,
  );
  const scores = annotations
    .filter((one) => !byPeople.includes(one))
    .map((one) => {
      const result = asObject(one.result ?? one);
      const name = asOptionalText(one.name) ?? 'annotation';
      const details = omitColumns(result, ['name', 'explanation']);
      return { name, value: result.label ?? result.score ?? null, reason: result.explanation, details };
    });
  return { ...validateCall(context.project_id, { ...start, ...end }), scores };
}
