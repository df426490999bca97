import type { Call } from '../../../domain/calls/call.ts';

/** This is an event of a span that came as a log record. */
export interface StoredEvent {
  span_id: string;
  trace_id: string;
  /** An event that is sent again has the same id. */
  id: string;
  sort_key: string;
  /** The event's name and attributes, as JSON. */
  event: string;
}

export type CallValues = Pick<Call, 'id' | 'inputs' | 'output'>;

/** This is what calls that were OpenTelemetry spans need beyond other calls. */
export interface SpanStore {
  /**
   * Returns the trace of the call that has each id. Children often arrive first, so failing that it is the OTLP trace
   * of a call whose parent has the id.
   */
  findOwners(projectId: string, ids: string[]): Promise<[id: string, traceId: string][]>;
  /** Repeated events and those of deleted calls are ignored. Deleting a call deletes its events. */
  addEvents(projectId: string, events: StoredEvent[], now: string): Promise<void>;
  /** Returns the events in the order of their sort keys. */
  readEvents(projectId: string, spanIds: string[]): Promise<StoredEvent[]>;
  /** Returns the `otel_dump` of each call that has one, as JSON. */
  readDumps(projectId: string, callIds: string[]): Promise<[id: string, dump: string][]>;
  replaceValues(projectId: string, calls: CallValues[]): Promise<void>;
}
