import { groupBy } from '../../../domain/group-by.ts';
import type { ThreadPosition } from '../../../domain/threads/turns.ts';
import { findJudgeCalls } from '../access/visible-traces.ts';
import type { Context } from '../context.ts';

/** A judge that runs within a thread is logged as a turn of it, but is no part of the conversation. */
export async function withoutJudges(
  context: Context,
  projectId: string,
  calls: ThreadPosition[],
): Promise<ThreadPosition[]> {
  const traces = groupBy(
    calls.filter((call) => call.thread_id),
    (call) => call.trace_id,
  );
  const idsByTrace = new Map(Array.from(traces, ([traceId, some]) => [traceId, some.map(({ id }) => id)]));
  const judges = await findJudgeCalls(context, projectId, idsByTrace);
  return calls.filter(({ id }) => !judges.has(id));
}
