/** Returns the id of a span's call when another trace has the span's own id. */
export function qualifySpanId(spanId: string, traceId: string): string {
  return `${spanId}-${traceId}`;
}

/** Undoes `qualifySpanId`. Any other id is returned as it is. */
export function toSpanId(callId: string): string {
  return callId.replace(/^([\da-f]{16})-[\da-f]{32}$/, '$1');
}
