// An annotator may read an object or a file only if it can be reached from a field that they can see.
import { managesProject } from '../../../domain/accounts/roles.ts';
import type { Call } from '../../../domain/calls/call.ts';
import { isJsonObject, type Json } from '../../../domain/json/json.ts';
import { getWeaveFiles } from '../../../domain/messages/shapes/weave.ts';
import { inQueueQuery } from '../../../domain/query/expression.ts';
import { parseObjectRef, findRefs } from '../../../domain/refs.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { collectChunks } from '../../store/chunks.ts';
import { withTraceConversations } from '../calls/trace-conversations.ts';
import type { Context } from '../context.ts';
import { createRefReader } from '../objects/ref-reader.ts';
import { loadAccessibleQueues } from './accessible-queues.ts';
import { perRequestMap } from './per-request.ts';
import { requireRole } from './roles.ts';
import { filterVisibleCalls } from './annotator-visibility.ts';
import { findVisibleTurns } from './visible-turns.ts';

const MAX_REFS_FOLLOWED = 500;
const MAX_CALLS_SEARCHED = 20;

/** These are the searches that a request has begun. A search for a later ref resumes where the last one stopped. */
const knownAttachments = perRequestMap<{ found: Set<Json>; steps: AsyncGenerator<void> }>();

/** Returns the file digests of the images, sounds and ops within a value. */
function filesIn(value: Json): Json[] {
  if (Array.isArray(value)) return value.flatMap(filesIn);
  if (!isJsonObject(value)) return [];
  const own = Object.values(getWeaveFiles(value));
  return [...own, ...Object.values(value).flatMap(filesIn)];
}

/** Returns the named call, or else some calls in the caller's queues that mention `text`. */
async function findCandidateCalls(
  context: Context,
  projectId: string,
  text: string,
  callId?: string | null,
): Promise<Call[]> {
  if (callId) return withTraceConversations(context, projectId, await context.store.calls.read(projectId, [callId]));
  const $or = (await loadAccessibleQueues(context, projectId)).map(({ id }) => inQueueQuery(id).$expr);
  if ($or.length === 0) return [];
  const query = { project_id: projectId, query: { $expr: { $or } }, search: text, limit: MAX_CALLS_SEARCHED };
  return collectChunks(context.store.calls.stream(query));
}

/** Refuses a ref or a file digest that the caller may not read. */
export async function requireVisibleAttachment(
  context: Context,
  projectId: string,
  wanted: string,
  callId?: string | null,
): Promise<void> {
  requireRole(context.user, projectId, 'annotator');
  if (managesProject(context.user, projectId)) return;
  if ((await loadAccessibleQueues(context, projectId)).some((queue) => queue.scorer_refs.includes(wanted))) return;
  const known = knownAttachments(context, projectId);
  // The search for one ref has often found the next ref that the request asks for.
  for (const { found } of known.values()) if (found.has(wanted)) return;
  const key = callId ? `call ${callId}` : `mentioning ${wanted}`;
  let search = known.get(key);
  if (!search) {
    const found = new Set<Json>();
    search = { found, steps: searchVisibleCalls(context, projectId, wanted.slice(-200), callId, found) };
    known.set(key, search);
  }
  while (!search.found.has(wanted)) {
    if ((await search.steps.next()).done)
      throw new Refusal(403, 'An annotator can read only what the items of their queues show.');
  }
}

/** Searches the calls that the caller may see, and then the earlier turns that stand above them. */
async function* searchVisibleCalls(
  context: Context,
  projectId: string,
  text: string,
  callId: string | null | undefined,
  found: Set<Json>,
): AsyncGenerator<void> {
  const calls = await findCandidateCalls(context, projectId, text, callId);
  yield* walkAttachments(context, projectId, await filterVisibleCalls(context, projectId, calls), found);
  for await (const turns of findVisibleTurns(context, projectId, text, callId))
    yield* walkAttachments(context, projectId, turns, found);
}

/** Adds to `found` the refs and file digests that the calls lead to, and pauses after each value that it has read. */
async function* walkAttachments(
  context: Context,
  projectId: string,
  calls: Call[],
  found: Set<Json>,
): AsyncGenerator<void> {
  const values: Json[] = calls.map(({ inputs, output, attributes, summary }) => [inputs, output, attributes, summary]);
  const followed = new Set<string>();
  const read = createRefReader(context, projectId);
  for (const value of values) {
    const refs = findRefs(value);
    for (const attachment of [...refs, ...filesIn(value)]) found.add(attachment);
    yield;
    for (const text of refs) {
      const ref = parseObjectRef(text);
      if (!ref || followed.has(text) || followed.size >= MAX_REFS_FOLLOWED) continue;
      followed.add(text);
      values.push((await read(ref)) ?? null);
    }
  }
}
