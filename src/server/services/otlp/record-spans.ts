import { type ClaimSpanId, withUniqueIds } from '../../formats/otlp/call-ids.ts';
import type { SpanCall } from '../../formats/otlp/span-call.ts';
import { TRACES } from '../../formats/otlp/spellings.ts';
import { convertSpanToCall } from '../../formats/otlp/trace-export.ts';
import { recordBatch } from '../calls/write-calls.ts';
import type { Context } from '../context.ts';
import { applyEvents, joinStoredSpans } from './join-events.ts';
import { type OtlpExport, receiveExport } from './receive-export.ts';

/** Stores each valid span as a call, and returns the export response. */
export function recordSpans(context: Context, sent: OtlpExport): Promise<Uint8Array> {
  return receiveExport(context, sent, TRACES, async (projectId, records) => {
    const converted = records.map(convertSpanToCall);
    const calls = converted.filter((call): call is SpanCall => !('error' in call));
    const stored = calls.length > 0 ? await storeCalls(context, projectId, calls) : [];
    return [...converted.flatMap((call) => ('error' in call ? call.error : [])), ...stored];
  });
}

/** Returns the cause for each call that is not stored. */
async function storeCalls(context: Context, projectId: string, calls: SpanCall[]): Promise<string[]> {
  const { spans } = context.store;
  const spanIds = calls.map(({ start }) => start.id);
  const parentIds = calls.flatMap(({ start }) => start.parent_id ?? []);
  const [found, early] = await Promise.all([
    spans.findOwners(projectId, [...new Set([...spanIds, ...parentIds])]),
    spans.readEvents(projectId, spanIds),
  ]);
  const owners = new Map(found);
  const claim: ClaimSpanId = (id, traceId) => {
    if (!owners.has(id)) owners.set(id, traceId);
    return owners.get(id) ?? traceId;
  };
  const entries = calls.map((call) => {
    const { start, end } = withUniqueIds(call, claim);
    const values = applyEvents(start.otel_dump ?? null, early);
    return values
      ? { start: { ...start, inputs: values.inputs }, end: { ...end, output: values.output } }
      : { start, end };
  });
  const stored = await recordBatch(context, entries);
  // An event that arrived meanwhile may not have found its span.
  const events = await spans.readEvents(projectId, spanIds);
  if (events.length !== early.length) await joinStoredSpans(context, projectId, spanIds);
  return stored.flatMap(({ error }) => error ?? []);
}
