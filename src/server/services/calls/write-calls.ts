import { v7 as uuid } from 'uuid';
import type { CallEnd, CallStart, IdentifiedStart } from '../../../domain/calls/call.ts';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import { describeBytes, EXCEEDS_LIMITS, limits } from '../../../domain/limits.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { CallEvent } from '../../store/interfaces/call-store.ts';
import { findRoleError } from '../access/roles.ts';
import { type Context, getActorAndTime } from '../context.ts';

export type { CallEvent };

/** An entry of a batch is a call event, or the reason why it is invalid. */
export type BatchEntry = (CallEvent & { error?: undefined }) | { error: string };

export function withGeneratedIds(start: CallStart): IdentifiedStart {
  return { ...start, id: start.id ?? uuid(), trace_id: start.trace_id ?? uuid() };
}

function countBytes(value: unknown): number {
  return value === undefined ? 0 : Buffer.byteLength(stringifyJson(value));
}

/** Returns an upper bound of `countBytes`, which is much quicker to compute. */
function maxPossibleBytes(value: unknown): number {
  if (typeof value === 'string') return 6 * value.length + 4;
  if (typeof value !== 'object' || value === null) return 32;
  let bytes = 4;
  if (Array.isArray(value)) for (const entry of value) bytes += maxPossibleBytes(entry);
  // `for…in` avoids building a list of the keys. The cast is safe, because they are the value's own keys.
  else for (const key in value) bytes += maxPossibleBytes(key) + maxPossibleBytes(value[key as keyof typeof value]);
  return bytes;
}

/** Returns by how many bytes a call is too large, which is zero or less if it fits. */
function countExcessBytes(call: unknown): number {
  return maxPossibleBytes(call) <= limits.callBytes ? 0 : countBytes(call) - limits.callBytes;
}

const TOO_LARGE = `A call is larger than the limit of ${describeBytes(limits.callBytes)}.`;

export function checkCallSize(call: { start?: CallStart; end?: CallEnd }): void {
  if (countExcessBytes(call) > 0) throw new Refusal(413, TOO_LARGE);
}

export async function recordCall(context: Context, event: CallEvent): Promise<void> {
  checkCallSize(event);
  await context.store.calls.record([event], getActorAndTime(context));
}

/**
 * Stores every valid entry, and returns each entry or its error. Refusing the request would lose the whole batch, and
 * the Node SDK ends its host's process after a few refusals.
 */
export async function recordBatch(context: Context, batch: BatchEntry[]): Promise<BatchEntry[]> {
  const forbidden = batch.map((entry) => {
    const projectId = entry.error === undefined ? (entry.start ?? entry.end)?.project_id : undefined;
    return projectId && findRoleError(context.user, projectId, 'manager');
  });
  // A key for the wrong project should fail visibly.
  if (forbidden[0] && forbidden.every(Boolean)) throw new Refusal(403, forbidden[0]);
  const entries = batch.map((entry, at): BatchEntry => {
    if (entry.error !== undefined) return entry;
    const error = forbidden[at];
    return error === undefined ? truncateToLimit(context, entry) : { error };
  });
  const errors = entries.flatMap(({ error }) => error ?? []);
  if (errors.length > 0) context.log.warn({ calls: errors.length, first: errors[0] }, 'calls left out of a batch');
  await context.store.calls.record(
    entries.filter((entry) => entry.error === undefined),
    getActorAndTime(context),
  );
  return entries;
}

/** A call that is too large keeps its place in the trace: markers replace its values, the largest first. */
export function truncateToLimit(context: Context, event: CallEvent): BatchEntry {
  let excess = countExcessBytes(event);
  if (excess <= 0) return event;
  const start = event.start && { ...event.start };
  const end = event.end && { ...event.end };
  const values = [
    ...(['inputs', 'attributes', 'otel_dump'] as const).map((key) => ({
      bytes: countBytes(start?.[key]),
      cut: () => start && (start[key] = EXCEEDS_LIMITS),
    })),
    ...(['output', 'summary'] as const).map((key) => ({
      bytes: countBytes(end?.[key]),
      cut: () => end && (end[key] = EXCEEDS_LIMITS),
    })),
    { bytes: countBytes(end?.exception), cut: () => end?.exception && (end.exception = EXCEEDS_LIMITS._weave.error) },
  ];
  for (const { bytes, cut } of values.sort((a, b) => b.bytes - a.bytes)) {
    if (excess <= 0) break;
    cut();
    excess -= bytes - countBytes(EXCEEDS_LIMITS);
  }
  if (excess > 0) return { error: TOO_LARGE };
  context.log.warn({ call: start?.id ?? end?.id }, 'values cut from a call past the size limit');
  return { start, end };
}
