import { isJsonObject, type JsonObject, toNumber } from '../json/json.ts';
import { nameInRef } from '../refs.ts';
import type { Call, CallStatus } from './call.ts';
import { valueAt } from './paths.ts';

export function getCallStatus(call: Pick<Call, 'exception' | 'ended_at' | 'summary'>): CallStatus {
  if (call.exception) return 'error';
  if (call.ended_at === null) return 'running';
  return (toNumber(valueAt(call.summary, ['status_counts', 'error'])) ?? 0) > 0 ? 'descendant_error' : 'success';
}

export function getLatencyMs(call: Pick<Call, 'started_at' | 'ended_at'>): number | null {
  return call.ended_at === null ? null : Date.parse(call.ended_at) - Date.parse(call.started_at);
}

export function callName(call: Pick<Call, 'display_name' | 'op_name'>): string {
  return call.display_name?.length ? call.display_name : nameInRef(call.op_name);
}

/** Returns the client's summary with the `weave` keys that are derived on every read. */
export function derivedSummary(call: Call): JsonObject {
  const latency = getLatencyMs(call);
  const weave: JsonObject = {
    ...(isJsonObject(call.summary.weave) ? call.summary.weave : {}),
    status: getCallStatus(call),
    ...(latency !== null && { latency_ms: latency }),
    [call.display_name ? 'display_name' : 'trace_name']: callName(call),
  };
  return { ...call.summary, weave };
}
