// This file decides what annotators see of calls and of other people's work. It is not used for managers, who see
// everything.
import type { Call } from '../../../domain/calls/call.ts';
import { pickCallFields } from '../../../domain/calls/pick-call-fields.ts';
import { shownFields } from '../../../domain/calls/paths.ts';
import { withoutScores } from '../../../domain/calls/without-scores.ts';
import { nameInRef } from '../../../domain/refs.ts';
import type { Context } from '../context.ts';
import { expandRefsToFields } from '../calls/expand-refs.ts';
import { type QueuedItem, loadQueuedItems } from './queued-items.ts';
import { loadVisibleTraces } from './visible-traces.ts';

/**
 * Returns the calls on which the caller may see other people's answers and judges' scores. One blind queue is enough to
 * hide them.
 */
export async function unblindedCallIds(context: Context, projectId: string, callIds: string[]): Promise<Set<string>> {
  const queuedItems = await loadQueuedItems(context, projectId, callIds);
  return new Set(callIds.filter((id) => queuedItems.get(id)?.every(({ queue }) => !queue.blind)));
}

/** An evaluation's own calls hold its judges' scores. */
export function holdsScores(call: Call): boolean {
  return nameInRef(call.op_name).startsWith('Evaluation.');
}

/** Returns the call with only what these items of it show. */
export async function restrictCallToItems(context: Context, call: Call, queuedItems: QueuedItem[]): Promise<Call> {
  const fields = queuedItems.flatMap(({ item }) => shownFields(item.display_fields));
  const expanded = await expandRefsToFields(context, call, fields);
  if (!queuedItems.some(({ queue }) => queue.show_trace)) return pickCallFields(expanded, fields);
  const blind = queuedItems.some(({ queue }) => queue.blind);
  if (!blind && (await unblindedCallIds(context, call.project_id, [call.id])).has(call.id)) return expanded;
  return holdsScores(call) ? pickCallFields(expanded, fields) : withoutScores(expanded, fields);
}

/** Returns the calls that the caller may see, each with only the parts that they may see. */
export async function filterVisibleCalls(context: Context, projectId: string, calls: Call[]): Promise<Call[]> {
  const visibleTrace = await loadVisibleTraces(
    context,
    projectId,
    calls.map((call) => call.trace_id),
  );
  const queuedItems = await loadQueuedItems(
    context,
    projectId,
    calls.map((call) => call.id),
  );
  const visible: Call[] = [];
  for (const call of calls) {
    const trace = visibleTrace(call.trace_id);
    const own = queuedItems.get(call.id);
    const inTrace = trace.shown.has(call.id);
    const fields = (own ?? []).flatMap(({ item }) => shownFields(item.display_fields));
    if (inTrace && !trace.blind) visible.push(call);
    else if (inTrace && !holdsScores(call)) visible.push(withoutScores(call, fields));
    else if (own) visible.push(await restrictCallToItems(context, call, own));
    else if (inTrace) visible.push(pickCallFields(call, []));
  }
  return visible;
}
