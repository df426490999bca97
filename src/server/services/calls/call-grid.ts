import type { Call } from '../../../domain/calls/call.ts';
import { findPaths } from '../../../domain/calls/found-paths.ts';
import { getCallField, joinPath } from '../../../domain/calls/paths.ts';
import { previewField } from '../../../domain/calls/preview.ts';
import { callName, getLatencyMs, getCallStatus } from '../../../domain/calls/summary.ts';
import type { queryCallGrid, queryCallOps, queryCallPaths } from '../../../domain/contract/call-grid.ts';
import type { ParsedRequestOf, ResponseOf } from '../../../domain/contract/route.ts';
import { increaseCount } from '../../../domain/counts.ts';
import type { Feedback } from '../../../domain/feedback/feedback.ts';
import { feedbackValuesAt } from '../../../domain/feedback/scores.ts';
import { parseFeedbackPath } from '../../../domain/query/feedback-path.ts';
import { nameInRef, parseObjectRef } from '../../../domain/refs.ts';
import { loadCallFeedback, listCalls } from './read-calls.ts';
import type { Context } from '../context.ts';
import { expandCall } from './expand-refs.ts';
import { createRefReader } from '../objects/ref-reader.ts';

const CALLS_SAMPLED_FOR_PATHS = 200;

/** A feedback path shows the value of each row that has it. */
export function buildPreviews(call: Call, paths: string[], feedback: Feedback[] = []): Record<string, string> {
  return Object.fromEntries(
    paths.flatMap((path) => {
      const score = parseFeedbackPath(path);
      const values = score
        ? feedbackValuesAt(feedback, score)
        : [getCallField(call, path)].filter((value) => value !== undefined);
      return values.length === 0 ? [] : [[path, values.map((value) => previewField(path, value)).join(', ')]];
    }),
  );
}

export async function readCallGrid(
  context: Context,
  request: ParsedRequestOf<typeof queryCallGrid>,
): Promise<ResponseOf<typeof queryCallGrid>> {
  const calls = await listCalls(context, { ...request, include_trace_conversation: true });
  const getFeedback = await loadCallFeedback(
    context,
    request.project_id,
    request.paths.some(parseFeedbackPath) ? calls : [],
  );
  const rows = calls.map((call) => ({
    id: call.id,
    name: callName(call),
    status: getCallStatus(call),
    started_at: call.started_at,
    latency_ms: getLatencyMs(call),
    previews: buildPreviews(call, request.paths, getFeedback(call)),
  }));
  return { rows };
}

export async function listCallPaths(
  context: Context,
  request: ParsedRequestOf<typeof queryCallPaths>,
): Promise<ResponseOf<typeof queryCallPaths>> {
  const newest = { limit: CALLS_SAMPLED_FOR_PATHS, sort_by: [{ field: 'started_at', direction: 'desc' as const }] };
  const logged = await listCalls(context, { ...request, ...newest, include_trace_conversation: request.through_refs });
  const read = createRefReader(context, request.project_id);
  const expand = (call: Call): Promise<Call> =>
    expandCall(call, ['output', ...Object.keys(call.inputs).map((key) => joinPath(['inputs', key]))], read);
  const calls = request.through_refs ? await Promise.all(logged.map(expand)) : logged;
  return { sampled: calls.length, paths: findPaths(calls.reverse()) };
}

export async function listCallOps({ store }: Context, projectId: string): Promise<ResponseOf<typeof queryCallOps>> {
  const ops = new Map<string, number>();
  for (const { op_name: opName, calls } of await store.calls.countByOp(projectId)) {
    const allVersions = parseObjectRef(opName) ? opName.replace(/:[^:]*$/, ':*') : opName;
    increaseCount(ops, allVersions, calls);
  }
  const listed = Array.from(ops, ([opName, calls]) => ({ name: nameInRef(opName), op_name: opName, calls }));
  return { ops: listed.sort((a, b) => a.name.localeCompare(b.name)) };
}
