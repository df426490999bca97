// An agent's root often has no inputs or output, and its conversation is in a call beneath it. Pages and exports then
// show that conversation as the root's. The stored call never changes.
import type { Call } from '../../../domain/calls/call.ts';
import { countLoggedMessages, isEmptyRoot } from '../../../domain/calls/empty-root.ts';
import { splitIntoChunks } from '../../store/chunks.ts';
import { holdsScores } from '../access/annotator-visibility.ts';
import { findJudgeCalls, groupIds, readColumn } from '../access/visible-traces.ts';
import type { Context } from '../context.ts';

/** A conversation grows as a run goes on, so only this many of a trace's last calls are read. */
const CALLS_READ_PER_TRACE = 50;
const CALLS_PER_READ = 50;

/**
 * Gives each empty root the inputs and output of the call that holds its trace's conversation. Restrict the result to
 * what an annotator may see afterwards, as for any call.
 */
export async function withTraceConversations(context: Context, projectId: string, calls: Call[]): Promise<Call[]> {
  const holders = await findConversationCalls(context, projectId, calls);
  return calls.map((call) => {
    const holder = isEmptyRoot(call) ? holders.get(call.trace_id) : undefined;
    if (!holder) return call;
    const attributes = { ...call.attributes, conversation_from: holder.id };
    return { ...call, inputs: holder.inputs, output: holder.output, attributes };
  });
}

/** Returns, for the trace of each empty root, the call with the most messages. Of equals, it is the last to end. */
async function findConversationCalls(context: Context, projectId: string, calls: Call[]): Promise<Map<string, Call>> {
  const holders = new Map<string, Call>();
  const traceIds = [...new Set(calls.filter(isEmptyRoot).map((call) => call.trace_id))];
  if (traceIds.length === 0) return holders;
  const most = new Map<string, number>();
  for (const ids of splitIntoChunks(await listCandidateIds(context, projectId, traceIds), CALLS_PER_READ)) {
    for (const call of await context.store.calls.read(projectId, ids)) {
      const count = holdsScores(call) ? 0 : countLoggedMessages(call);
      if (count <= (most.get(call.trace_id) ?? 0)) continue;
      most.set(call.trace_id, count);
      holders.set(call.trace_id, call);
    }
  }
  return holders;
}

/** Lists each trace's last calls, the latest first. A judge's call is left out, since a blind queue hides it. */
async function listCandidateIds(context: Context, projectId: string, traceIds: string[]): Promise<string[]> {
  const [traces, ends] = await Promise.all([
    readColumn(context, projectId, traceIds, 'trace_id').then(groupIds),
    readColumn(context, projectId, traceIds, 'ended_at').then((column) => new Map(column)),
  ]);
  const judges = await findJudgeCalls(context, projectId, traces);
  const endKey = (id: string): string => `${ends.get(id) ?? ''} ${id}`;
  return [...traces.values()].flatMap((ids) =>
    ids
      .filter((id) => !judges.has(id))
      .sort((a, b) => (endKey(a) < endKey(b) ? 1 : -1))
      .slice(0, CALLS_READ_PER_TRACE),
  );
}
