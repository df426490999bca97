// An annotator sees a trace if one of its calls is an item of a queue that shows traces. If the trace also has an item
// in a blind queue, its judges' calls are hidden.
import { groupBy } from '../../../domain/group-by.ts';
import { limits } from '../../../domain/limits.ts';
import { nameInRef, parseRef } from '../../../domain/refs.ts';
import { splitIntoChunks } from '../../store/chunks.ts';
import type { Context } from '../context.ts';
import { loadAccessibleQueues } from './accessible-queues.ts';
import { perRequestMap } from './per-request.ts';
import { loadQueuedItems } from './queued-items.ts';

const IDS_PER_READ = 5000;

export interface VisibleTrace {
  /** These are the ids of the calls that the caller may see. */
  shown: ReadonlySet<string>;
  blind: boolean;
}

const HIDDEN: VisibleTrace = { shown: new Set(), blind: true };

const knownTraces = perRequestMap<VisibleTrace>();

/**
 * Loads what the caller may see of each of these traces. A request reads each trace once, however many chunks ask for
 * it.
 */
export async function loadVisibleTraces(
  context: Context,
  projectId: string,
  traceIds: string[],
): Promise<(traceId: string) => VisibleTrace> {
  const known = knownTraces(context, projectId);
  const unknown = [...new Set(traceIds)].filter((id) => !known.has(id));
  if (unknown.length > 0 && (await loadAccessibleQueues(context, projectId)).some((queue) => queue.show_trace)) {
    const found = await readTraces(context, projectId, unknown);
    for (const id of unknown) known.set(id, found.get(id) ?? HIDDEN);
  }
  return (traceId) => known.get(traceId) ?? HIDDEN;
}

async function readTraces(context: Context, projectId: string, traceIds: string[]): Promise<Map<string, VisibleTrace>> {
  const traces = new Map<string, VisibleTrace>();
  const callsByTrace = groupIds(await readColumn(context, projectId, traceIds, 'trace_id'));
  const queuesByCall = new Map<string, { show_trace: boolean; blind: boolean }[]>();
  for (const ids of splitIntoChunks([...callsByTrace.values()].flat(), IDS_PER_READ)) {
    for (const [id, queuedItems] of await loadQueuedItems(context, projectId, ids)) {
      queuesByCall.set(
        id,
        queuedItems.map(({ queue }) => queue),
      );
    }
  }
  const blindTraces = new Map<string, string[]>();
  for (const [traceId, ids] of callsByTrace) {
    const queues = ids.flatMap((id) => queuesByCall.get(id) ?? []);
    if (!queues.some((queue) => queue.show_trace)) continue;
    if (queues.some((queue) => queue.blind)) blindTraces.set(traceId, ids);
    else traces.set(traceId, { shown: new Set(ids), blind: false });
  }
  if (blindTraces.size === 0) return traces;
  const judges = await findJudgeCalls(context, projectId, blindTraces);
  for (const [traceId, ids] of blindTraces) {
    traces.set(traceId, { shown: new Set(ids.filter((id) => !judges.has(id))), blind: true });
  }
  return traces;
}

/** Returns the ids of the judges' calls in these traces, and of their descendants. */
export async function findJudgeCalls(
  context: Context,
  projectId: string,
  callsByTrace: Map<string, string[]>,
): Promise<Set<string>> {
  const { store } = context;
  const traceIds = [...callsByTrace.keys()];
  const judges = new Set<string>();
  for (const ids of splitIntoChunks([...callsByTrace.values()].flat(), IDS_PER_READ)) {
    for (const row of await store.feedback.readForCalls(projectId, ids)) {
      const ref = parseRef(row.call_ref ?? '');
      if (ref?.kind === 'call') judges.add(ref.id);
    }
  }
  // The Node SDK's evaluations write no feedback. Beneath this op the model is called first, and then each scorer.
  const predictions = [...groupIds(await readColumn(context, projectId, traceIds, 'op_name'))].flatMap(([op, ids]) =>
    /^Evaluation\.predict(?:AndScore|_and_score)$/.test(nameInRef(op)) ? ids : [],
  );
  if (judges.size + predictions.length === 0) return judges;
  const children = groupIds(await readColumn(context, projectId, traceIds, 'parent_id'));
  const starts = new Map(predictions.length > 0 ? await readColumn(context, projectId, traceIds, 'started_at') : []);
  const startKey = (id: string): string => `${starts.get(id) ?? ''} ${id}`;
  for (const id of predictions) {
    const inOrder = children.get(id)?.toSorted((a, b) => (startKey(a) < startKey(b) ? -1 : 1)) ?? [];
    for (const scorer of inOrder.slice(1)) judges.add(scorer);
  }
  // A loop over a set also visits what is added during the loop.
  for (const id of judges) for (const child of children.get(id) ?? []) judges.add(child);
  return judges;
}

/** Reads one column of the traces' calls, with their ids. It does not read their inputs and outputs. */
export function readColumn(
  { store }: Context,
  projectId: string,
  traceIds: string[],
  column: string,
): Promise<[id: string, text: string][]> {
  return Promise.all(
    Array.from(splitIntoChunks(traceIds, limits.filterEntries), (some) =>
      store.calls.findTextsAt({ project_id: projectId, filter: { trace_ids: some } }, column),
    ),
  ).then((parts) => parts.flat());
}

export function groupIds(column: [id: string, text: string][]): Map<string, string[]> {
  const groups = groupBy(column, ([, text]) => text);
  return new Map(Array.from(groups, ([text, rows]) => [text, rows.map(([id]) => id)]));
}
