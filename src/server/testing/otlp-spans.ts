// These functions build spans in OTLP's JSON form from plain values.
import type { Json, JsonObject } from '../../domain/json/json.ts';
import { convertSpanToCall, listExportedSpans } from '../formats/otlp/trace-export.ts';

export const TRACE_ID = '0af7651916cd43dd8448eb211c80319c';
export const SPAN_ID = 'b7ad6b7169203331';

function typed(value: Json): JsonObject {
  if (typeof value === 'string') return { stringValue: value };
  if (typeof value === 'boolean') return { boolValue: value };
  if (typeof value === 'number') return Number.isInteger(value) ? { intValue: String(value) } : { doubleValue: value };
  if (Array.isArray(value)) return { arrayValue: { values: value.map(typed) } };
  return value === null ? {} : { kvlistValue: { values: keyValues(value) } };
}

function keyValues(attributes: object): JsonObject[] {
  return Object.entries(attributes).map(([key, value]) => ({ key, value: typed(value) }));
}

export function spanWith(attributes: object, fields: object = {}): JsonObject {
  return {
    traceId: TRACE_ID,
    spanId: SPAN_ID,
    name: 'chat',
    startTimeUnixNano: '1767225600123456789',
    endTimeUnixNano: '1767225601000000000',
    attributes: keyValues(attributes),
    ...fields,
  };
}

export function eventWith(name: string, attributes: object): JsonObject {
  return { name, attributes: keyValues(attributes) };
}

export function buildTraceExport(spans: Json[], resource: object = {}): { resourceSpans: JsonObject[] } {
  return { resourceSpans: [{ resource: { attributes: keyValues(resource) }, scopeSpans: [{ spans }] }] };
}

/** Returns the call of one span, with both halves in one object. Throws the cause if the span is rejected. */
export function callOfSpanWith(attributes: object, fields: object = {}, resource: object = {}) {
  const [made] = listExportedSpans(buildTraceExport([spanWith(attributes, fields)], resource), 'acme/support').map(
    convertSpanToCall,
  );
  if ('error' in made) throw new Error(made.error);
  return { ...made.start, ...made.end };
}
