import { managesProject } from '../../../domain/accounts/roles.ts';
import type { Call } from '../../../domain/calls/call.ts';
import { splitPath } from '../../../domain/calls/paths.ts';
import type { readCall as readRoute, streamCalls as streamRoute } from '../../../domain/contract/calls.ts';
import type { ParsedRequestOf } from '../../../domain/contract/route.ts';
import type { Feedback } from '../../../domain/feedback/feedback.ts';
import { groupBy } from '../../../domain/group-by.ts';
import { isJsonObject } from '../../../domain/json/json.ts';
import { callRef } from '../../../domain/refs.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { collectChunks } from '../../store/chunks.ts';
import { readVisibleFeedback } from '../access/feedback-rights.ts';
import { filterVisibleCalls } from '../access/annotator-visibility.ts';
import type { Context } from '../context.ts';
import { expandCall, resolveQueryRefs } from './expand-refs.ts';
import { withTraceConversations } from './trace-conversations.ts';
import { loadPeople } from '../accounts/people.ts';
import { createRefReader } from '../objects/ref-reader.ts';

type Request = ParsedRequestOf<typeof streamRoute>;

const MAX_NAME_LENGTH = 1024;

export async function* streamCalls(context: Context, request: Request): AsyncGenerator<Call[]> {
  const expanded = request.return_expanded_column_values === false ? [] : (request.expand_columns ?? []);
  const limited = !managesProject(context.user, request.project_id);
  if (limited) requireLookupById(request);
  for await (const chunk of context.store.calls.stream(await resolveQueryRefs(context, request))) {
    const readRef = createRefReader(context, request.project_id);
    let calls = request.include_trace_conversation
      ? await withTraceConversations(context, request.project_id, chunk)
      : chunk;
    if (limited) calls = await filterVisibleCalls(context, request.project_id, calls);
    calls = calls.map((call) => (request.columns?.length ? withColumns(call, request.columns) : call));
    if (expanded.length > 0) calls = await Promise.all(calls.map((call) => expandCall(call, expanded, readRef)));
    if (request.include_feedback) calls = await withFeedback(context, request.project_id, calls);
    yield request.include_usernames ? await withUsernames(context, calls) : calls;
  }
}

/** Any other filter or sort would tell an annotator of fields and scores that they are not shown. */
function requireLookupById({ filter, query, search, sort_by: sortBy }: Request): void {
  const { call_ids: callIds, trace_ids: traceIds, ...others } = filter ?? {};
  const filtersMore = [query, search, ...Object.values(others).flat()].some(Boolean);
  if (!(callIds?.length || traceIds?.length) || filtersMore || sortBy?.some(({ field }) => field !== 'started_at')) {
    throw new Refusal(403, 'An annotator can look calls up only by filter.call_ids or filter.trace_ids.');
  }
}

export async function readCall(context: Context, request: ParsedRequestOf<typeof readRoute>): Promise<Call | null> {
  const { project_id: projectId, id } = request;
  const logged = await context.store.calls.read(projectId, [id]);
  const calls = request.include_trace_conversation ? await withTraceConversations(context, projectId, logged) : logged;
  return (
    (managesProject(context.user, projectId) ? calls : await filterVisibleCalls(context, projectId, calls))[0] ?? null
  );
}

export async function countCalls(context: Context, request: Request): Promise<number> {
  return context.store.calls.count(await resolveQueryRefs(context, request));
}

/** Use this only for a query with a small limit. */
export function listCalls(context: Context, query: Request): Promise<Call[]> {
  return collectChunks(streamCalls(context, query));
}

/** Loads the feedback of these calls, and returns a function that gives each call's rows, oldest first. */
export async function loadCallFeedback(
  context: Context,
  projectId: string,
  calls: Pick<Call, 'id'>[],
): Promise<(call: Pick<Call, 'id'>) => Feedback[]> {
  const rows = await readVisibleFeedback(
    context,
    projectId,
    calls.map((call) => call.id),
  );
  const byRef = groupBy(rows, (row) => row.weave_ref);
  return (call) => byRef.get(callRef(projectId, call.id)) ?? [];
}

async function withFeedback(context: Context, projectId: string, calls: Call[]): Promise<Call[]> {
  const getFeedback = await loadCallFeedback(context, projectId, calls);
  return calls.map((call) => {
    const feedback = getFeedback(call);
    const derived = isJsonObject(call.summary.weave) ? call.summary.weave : {};
    return { ...call, summary: { ...call.summary, weave: { ...derived, feedback } } };
  });
}

async function withUsernames(context: Context, calls: Call[]): Promise<Call[]> {
  const getPerson = await loadPeople(
    context,
    calls.flatMap((call) => call.wb_user_id ?? []),
  );
  return calls.map((call) => ({ ...call, wb_username: call.wb_user_id && getPerson(call.wb_user_id).name }));
}

const LEFT_OUT = {
  display_name: null,
  parent_id: null,
  thread_id: null,
  turn_id: null,
  ended_at: null,
  attributes: {},
  inputs: {},
  output: null,
  exception: null,
  summary: {},
  wb_user_id: null,
  wb_run_id: null,
  wb_run_step: null,
  wb_run_step_end: null,
} satisfies Partial<Call>;

function withColumns(call: Call, columns: string[]): Call {
  const wanted = columns.map((path) => splitPath(path)[0]);
  if (wanted.includes('summary')) wanted.push('ended_at', 'exception', 'display_name');
  const leftOut = Object.entries(LEFT_OUT).filter(([name]) => !wanted.includes(name));
  // As in Weave, the derived summary is always there.
  const summary = wanted.includes('summary') ? call.summary : { weave: call.summary.weave ?? null };
  return { ...call, ...Object.fromEntries(leftOut), summary };
}

export async function renameCall(
  { store }: Context,
  request: { project_id: string; call_id: string; display_name?: string | null },
): Promise<void> {
  const name = request.display_name;
  if (name == null) throw new Refusal(400, 'Give a display_name; an empty one takes the name away.');
  if (Array.from(name).length > MAX_NAME_LENGTH) {
    throw new Refusal(400, `A display name holds at most ${MAX_NAME_LENGTH} characters.`);
  }
  await store.calls.rename(request.project_id, request.call_id, name);
}
