// What the annotator role sees of calls and of others' work. Managers see all, and never come here.
import type { Call } from '../../../domain/calls/call.ts';
import { onlyFields } from '../../../domain/calls/only-fields.ts';
import { shownFields } from '../../../domain/calls/paths.ts';
import { withoutScores } from '../../../domain/calls/without-scores.ts';
import { groupBy } from '../../../domain/group-by.ts';
import type { Item } from '../../../domain/queues/item.ts';
import type { Queue } from '../../../domain/queues/queue.ts';
import { nameInRef, parseRef } from '../../../domain/refs.ts';
import type { Context } from '../context.ts';
import { expandAlong } from '../expand-refs.ts';
import { ownQueues } from './own-queues.ts';

interface Place {
  item: Item;
  queue: Queue;
}

/** Where these calls stand in the caller's queues, by call id. */
export async function placesOf(context: Context, projectId: string, callIds: string[]): Promise<Map<string, Place[]>> {
  const queues = new Map((await ownQueues(context, projectId)).map((queue) => [queue.id, queue]));
  const items = await context.store.items.ofCalls(projectId, [...queues.keys()], callIds);
  const places = items.flatMap((item) => {
    const queue = queues.get(item.queue_id);
    return queue ? [{ item, queue }] : [];
  });
  return groupBy(places, ({ item }) => item.call_id);
}

/** Those of the calls on which the caller may see others' answers and judges' scores: one blind queue hides them. */
export async function openCalls(context: Context, projectId: string, callIds: string[]): Promise<Set<string>> {
  const places = await placesOf(context, projectId, callIds);
  return new Set(callIds.filter((id) => places.get(id)?.every(({ queue }) => !queue.blind)));
}

/** An evaluation's own calls hold its judges' scores. */
function holdsScores(call: Call): boolean {
  return nameInRef(call.op_name).startsWith('Evaluation.');
}

/** The call as these items of it show it. */
export async function shownCall(context: Context, call: Call, places: Place[]): Promise<Call> {
  const fields = places.flatMap(({ item }) => shownFields(item.display_fields));
  const expanded = await expandAlong(context, call, fields);
  if (!places.some(({ queue }) => queue.show_trace)) return onlyFields(expanded, fields);
  if ((await openCalls(context, call.project_id, [call.id])).has(call.id)) return expanded;
  return holdsScores(call) ? onlyFields(expanded, fields) : withoutScores(expanded, fields);
}

/** Those of the calls that the caller may see, as they may see them. */
export async function visibleCalls(context: Context, projectId: string, calls: Call[]): Promise<Call[]> {
  const places = await placesOf(context, projectId, calls.map(idOf));
  const traces = new Map<string, TraceSight>();
  const visible: Call[] = [];
  for (const call of calls) {
    const trace = traces.get(call.trace_id) ?? (await traceSight(context, projectId, call.trace_id));
    traces.set(call.trace_id, trace);
    const own = places.get(call.id);
    const inTrace = trace.shown.has(call.id);
    const fields = (own ?? []).flatMap(({ item }) => shownFields(item.display_fields));
    if (inTrace && !trace.blind) visible.push(call);
    else if (inTrace && !holdsScores(call)) visible.push(withoutScores(call, fields));
    else if (own) visible.push(await shownCall(context, call, own));
    else if (inTrace) visible.push(onlyFields(call, []));
  }
  return visible;
}

interface TraceSight {
  shown: Set<string>;
  blind: boolean;
}

/** A trace is shown through any item in it whose queue allows it; beside a blind queue, without its judges' calls. */
async function traceSight(context: Context, projectId: string, traceId: string): Promise<TraceSight> {
  const { store } = context;
  const nothing = { shown: new Set<string>(), blind: true };
  if (!(await ownQueues(context, projectId)).some((queue) => queue.show_trace)) return nothing;
  const nodes: Pick<Call, 'id' | 'parent_id' | 'op_name'>[] = [];
  for await (const chunk of store.calls.stream({ project_id: projectId, filter: { trace_ids: [traceId] } })) {
    nodes.push(...chunk.map(({ id, parent_id, op_name }) => ({ id, parent_id, op_name })));
  }
  const shown = new Set(nodes.map(idOf));
  const queues = [...(await placesOf(context, projectId, [...shown])).values()].flat().map(({ queue }) => queue);
  if (!queues.some((queue) => queue.show_trace)) return nothing;
  if (!queues.some((queue) => queue.blind)) return { shown, blind: false };

  const children = groupBy(nodes, (node) => node.parent_id);
  const judging = (await store.feedback.onCalls(projectId, [...shown])).flatMap((row) => {
    const ref = parseRef(row.call_ref ?? '');
    return ref?.kind === 'call' ? [ref.id] : [];
  });
  // The Node SDK's evaluations write no feedback. Beneath this op the model is called first, and then each scorer.
  for (const { id, op_name: op } of nodes) {
    if (/^Evaluation\.predict(?:AndScore|_and_score)$/.test(nameInRef(op)))
      judging.push(...(children.get(id) ?? []).slice(1).map(idOf));
  }
  for (const id of judging) if (shown.delete(id)) judging.push(...(children.get(id) ?? []).map(idOf));
  return { shown, blind: true };
}

function idOf({ id }: { id: string }): string {
  return id;
}
