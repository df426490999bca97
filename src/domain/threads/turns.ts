import type { Call } from '../calls/call.ts';

/** A call's place in its thread, without its content. */
export interface ThreadPosition extends Pick<Call, 'id' | 'trace_id' | 'thread_id' | 'turn_id' | 'started_at'> {
  is_turn: boolean;
}

/** Returns the turns that started before the turn to which a call belongs. `thread` lists the oldest call first. */
export function findEarlierTurns(call: Omit<ThreadPosition, 'is_turn'>, thread: ThreadPosition[]): ThreadPosition[] {
  const turns = thread.filter((one) => one.is_turn);
  const own =
    turns.find(({ id }) => id === call.id || id === call.turn_id) ??
    turns.findLast(({ trace_id, started_at }) => trace_id === call.trace_id && started_at <= call.started_at);
  // Turns that started at the same instant have no known order, so each could be the later one.
  const start = own && own.started_at < call.started_at ? own.started_at : call.started_at;
  return turns.filter((turn) => turn.started_at < start);
}

/**
 * Returns the ids of each thread's latest turn among these calls, or of its latest call if none of them is a turn. A
 * call without a thread is a conversation of its own, so it is kept.
 */
export function pickLatestTurns(calls: ThreadPosition[]): Set<string> {
  const rank = (call: ThreadPosition): string => `${Number(call.is_turn)} ${call.started_at} ${call.id}`;
  const latest = new Map<string | ThreadPosition, ThreadPosition>();
  for (const call of calls) {
    const key = call.thread_id?.length ? call.thread_id : call;
    const other = latest.get(key);
    if (!other || rank(other) < rank(call)) latest.set(key, call);
  }
  return new Set(Array.from(latest.values(), ({ id }) => id));
}
