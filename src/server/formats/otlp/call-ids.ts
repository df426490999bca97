// A span's id is unique only within its trace, but a call's id is unique within its project.
import { qualifySpanId } from '../../../domain/calls/span-ids.ts';
import type { SpanCall } from './span-call.ts';

/** Gives a span id to this trace unless it has an owner, and returns the owner. */
export type ClaimSpanId = (spanId: string, traceId: string) => string;

/** The first trace that uses a span id keeps it as a call's id. In other traces the id is qualified by the trace's. */
export function withUniqueIds({ start, end }: SpanCall, claim: ClaimSpanId): SpanCall {
  const sent = start.otel_dump?.traceId;
  const sentTraceId = typeof sent === 'string' ? sent : start.trace_id;
  const toCallId = (spanId: string, traceId: string): string => {
    return [start.trace_id, sentTraceId].includes(claim(spanId, traceId)) ? spanId : qualifySpanId(spanId, sentTraceId);
  };
  const id = toCallId(start.id, start.trace_id);
  // A span that moved to the trace of one of Weave's ops may have left its parent behind.
  const hasSpanParent = start.parent_id === start.otel_dump?.parentSpanId;
  const parent_id = start.parent_id && hasSpanParent ? toCallId(start.parent_id, sentTraceId) : start.parent_id;
  return { start: { ...start, id, parent_id, turn_id: start.turn_id && id }, end: { ...end, id } };
}
