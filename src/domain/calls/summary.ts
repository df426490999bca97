import { isJsonObject, type JsonObject, numberOf } from '../json/json.ts';
import { nameInRef } from '../refs.ts';
import type { Call, CallStatus } from './call.ts';
import { valueAt } from './paths.ts';

export function statusOf(call: Pick<Call, 'exception' | 'ended_at' | 'summary'>): CallStatus {
  if (call.exception) return 'error';
  if (call.ended_at === null) return 'running';
  return (numberOf(valueAt(call.summary, ['status_counts', 'error'])) ?? 0) > 0 ? 'descendant_error' : 'success';
}

export function latencyOf(call: Pick<Call, 'started_at' | 'ended_at'>): number | null {
  return call.ended_at === null ? null : Date.parse(call.ended_at) - Date.parse(call.started_at);
}

export function callName(call: Pick<Call, 'display_name' | 'op_name'>): string {
  return call.display_name?.length ? call.display_name : nameInRef(call.op_name);
}

/** Returns the client's summary with the `weave` keys that are derived on every read. */
export function derivedSummary(call: Call): JsonObject {
  const latency = latencyOf(call);
  const weave: JsonObject = {
    ...(isJsonObject(call.summary.weave) ? call.summary.weave : {}),
    status: statusOf(call),
    ...(latency !== null && { latency_ms: latency }),
    [call.display_name ? 'display_name' : 'trace_name']: callName(call),
  };
  return { ...call.summary, weave };
}
