import { qualifySpanId } from '../../../domain/calls/span-ids.ts';
import type { StoredEvent } from '../interfaces/span-store.ts';

/** Returns the two ids that the call of an event's span may have. */
export function listPossibleCallIds({ span_id: spanId, trace_id: traceId }: StoredEvent): string[] {
  return [spanId, qualifySpanId(spanId, traceId)];
}

export function withoutDeletedCalls(events: StoredEvent[], deleted: ReadonlySet<string>): StoredEvent[] {
  return events.filter((event) => !listPossibleCallIds(event).some((id) => deleted.has(id)));
}
