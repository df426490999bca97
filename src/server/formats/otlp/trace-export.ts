// This file converts an OTLP trace export in its JSON form into calls.
import { describeZodError } from '../../../domain/describe-zod-error.ts';
import { isJsonObject, type Json, type JsonObject } from '../../../domain/json/json.ts';
import { findProjectError, listExportedRecords, type SentRecord } from './exported-records.ts';
import { span } from './span.ts';
import { type SpanCall, spanCall } from './span-call.ts';
import { TRACES } from './spellings.ts';

export function listExportedSpans(exported: Json, project: string): SentRecord[] {
  return listExportedRecords(exported, TRACES, project);
}

/** Returns the span's call, or the reason why it cannot become one. */
export function convertSpanToCall({
  record: sent,
  origin: { project, resource, scope },
}: SentRecord): SpanCall | { error: string } {
  const refused = findProjectError(project);
  if (refused !== undefined) return { error: refused };
  if (!isJsonObject(sent)) return { error: 'A span must be an object' };
  const { data, error } = span.safeParse(sent);
  if (error) return { error: `${describeSpan(sent)} is malformed: ${describeZodError(error)}` };
  const { start, end } = spanCall(data, project, resource);
  const ids = { traceId: data.traceId, spanId: data.spanId, parentSpanId: data.parentSpanId };
  return { start: { ...start, otel_dump: { ...sent, ...ids, resource, scope } }, end };
}

function describeSpan({ name }: JsonObject): string {
  return typeof name === 'string' && name !== '' ? `The span "${name.slice(0, 100)}"` : 'A span';
}
