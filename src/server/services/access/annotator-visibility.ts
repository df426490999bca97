// What the annotator role sees of calls and of others' work. Managers see all, and never come here.
import type { Call } from '../../../domain/calls/call.ts';
import { onlyFields } from '../../../domain/calls/only-fields.ts';
import { shownFields } from '../../../domain/calls/paths.ts';
import { withoutScores } from '../../../domain/calls/without-scores.ts';
import { nameInRef } from '../../../domain/refs.ts';
import type { Context } from '../context.ts';
import { expandAlong } from '../calls/expand-refs.ts';
import { type Place, placesOf } from './places.ts';
import { loadVisibleTraces } from './visible-traces.ts';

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
  const blind = places.some(({ queue }) => queue.blind);
  if (!blind && (await openCalls(context, call.project_id, [call.id])).has(call.id)) return expanded;
  return holdsScores(call) ? onlyFields(expanded, fields) : withoutScores(expanded, fields);
}

/** Those of the calls that the caller may see, as they may see them. */
export async function visibleCalls(context: Context, projectId: string, calls: Call[]): Promise<Call[]> {
  const visibleTrace = await loadVisibleTraces(
    context,
    projectId,
    calls.map((call) => call.trace_id),
  );
  const places = await placesOf(
    context,
    projectId,
    calls.map((call) => call.id),
  );
  const visible: Call[] = [];
  for (const call of calls) {
    const trace = visibleTrace(call.trace_id);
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
