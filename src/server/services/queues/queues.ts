import { v7 as uuid } from 'uuid';
import { managesProject, mayWorkInQueue } from '../../../domain/accounts/roles.ts';
import type { queryQueues } from '../../../domain/contract/queues.ts';
import type { ParsedRequestOf } from '../../../domain/contract/route.ts';
import {
  NEW_QUEUE_FACTS,
  type Queue,
  queueDefaults,
  type QueueSettings,
  queueSettings,
  type QueueStats,
} from '../../../domain/queues/queue.ts';
import { parseObjectRef } from '../../../domain/refs.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { QueueKey } from '../../store/interfaces/queue-store.ts';
import { noSuchQueue } from '../../store/refusals.ts';
import { loadAccessibleQueues } from '../access/accessible-queues.ts';
import { type Context, getActorAndTime } from '../context.ts';
import { hideGoldInStats } from '../gold/serve-gold.ts';
import { pinSuggestionJudges } from '../judges/serve-suggestions.ts';
import { checkConditions, pinScorerRefs } from './scorers.ts';

/** A null or absent setting is left alone. */
export type QueueChanges = { [Name in keyof QueueSettings]?: QueueSettings[Name] | null };

export const QUEUE_SETTING_NAMES = queueSettings.keyof().options;

/** Returns the queue even if it has been deleted. */
export async function getQueueIncludingDeleted({ store }: Context, key: QueueKey): Promise<Queue> {
  const queue = await store.queues.read(key);
  if (!queue) throw noSuchQueue(key.queue_id);
  return queue;
}

export async function getActiveQueue(context: Context, key: QueueKey): Promise<Queue> {
  const queue = await getQueueIncludingDeleted(context, key);
  if (queue.deleted_at)
    throw new Refusal(404, `The queue "${queue.name}" has been deleted.`, { deleted_at: queue.deleted_at });
  return queue;
}

/** Annotators do not learn whose answers are set aside. */
export function restrictQueue({ user }: Context, queue: Queue): Queue {
  return managesProject(user, queue.project_id) ? queue : { ...queue, set_aside: {} };
}

export async function listQueues(context: Context, query: ParsedRequestOf<typeof queryQueues>): Promise<Queue[]> {
  const queues = await context.store.queues.query({ ...query, limit: null, offset: null });
  const own = queues
    .filter((queue) => mayWorkInQueue(context.user, queue))
    .map((queue) => restrictQueue(context, queue));
  return own.slice(query.offset ?? 0).slice(0, query.limit ?? Infinity);
}

/** A queue in which the caller may not work is treated as unknown. */
export async function readQueueStats(context: Context, projectId: string, ids: string[]): Promise<QueueStats[]> {
  if (managesProject(context.user, projectId)) return context.store.queues.readStats(projectId, ids);
  const own = new Map((await loadAccessibleQueues(context, projectId)).map((queue) => [queue.id, queue]));
  const stats = await context.store.queues.readStats(
    projectId,
    ids.map((id) => (own.has(id) ? id : '')),
  );
  return Promise.all(
    stats.map(async (row, at) => {
      const queue = own.get(row.queue_id);
      return queue ? hideGoldInStats(context, queue, row) : { ...row, queue_id: ids[at] ?? '' };
    }),
  );
}

export async function applyQueueChanges(
  context: Context,
  projectId: string,
  base: QueueSettings,
  changes: QueueChanges,
): Promise<QueueSettings> {
  const settings = queueSettings.parse(
    Object.fromEntries(QUEUE_SETTING_NAMES.map((name) => [name, changes[name] ?? base[name]])),
  );
  const pin = (refs: string[]): Promise<string[]> => pinScorerRefs(context, projectId, refs);
  const refs = changes.scorer_refs ? await pin(changes.scorer_refs) : base.scorer_refs;
  const optional = changes.optional_scorer_refs ? await pin(changes.optional_scorer_refs) : base.optional_scorer_refs;
  const stray = changes.optional_scorer_refs && optional.find((ref) => !refs.includes(ref));
  if (stray) throw new Refusal(400, `optional_scorer_refs names ${stray}, which is not among scorer_refs.`);
  // An answer's feedback type and its export column are both named after the scorer's object id.
  const names = refs.flatMap((ref) => parseObjectRef(ref)?.objectId ?? []);
  const twice = names.find((name, at) => names.indexOf(name) !== at);
  if (twice) throw new Refusal(400, `scorer_refs holds two versions of "${twice}"; a queue takes one.`);
  const scorerSet = {
    scorer_refs: refs,
    optional_scorer_refs: optional.filter((ref) => refs.includes(ref)),
    // A scorer that is removed takes its own condition with it.
    conditions:
      changes.conditions ?? Object.fromEntries(Object.entries(base.conditions).filter(([id]) => names.includes(id))),
  };
  await checkConditions(context, projectId, scorerSet);
  const judgeRefs =
    changes.suggestion_judge_refs &&
    (await pinSuggestionJudges(
      context,
      projectId,
      scorerSet,
      changes.suggestion_judge_refs,
      base.suggestion_judge_refs,
    ));
  return { ...settings, ...scorerSet, suggestion_judge_refs: judgeRefs ?? base.suggestion_judge_refs };
}

export async function createQueue(
  context: Context,
  request: QueueChanges & { project_id: string },
  base: QueueSettings = { ...queueDefaults, name: '', scorer_refs: [] },
): Promise<{ id: string }> {
  const { project_id } = request;
  const id = uuid();
  await storeNewQueue(
    context,
    { project_id, queue_id: id },
    await applyQueueChanges(context, project_id, base, request),
  );
  return { id };
}

export function storeNewQueue(context: Context, key: QueueKey, settings: QueueSettings): Promise<void> {
  const { userId, now } = getActorAndTime(context);
  const stamps = { rubric_version: 1, created_at: now, created_by: userId, updated_at: now, deleted_at: null };
  return context.store.queues.create({
    ...settings,
    ...stamps,
    ...NEW_QUEUE_FACTS,
    had_suggestions: settings.suggestion_judge_refs.length > 0,
    id: key.queue_id,
    project_id: key.project_id,
  });
}

export async function copyQueue(
  context: Context,
  request: QueueKey & QueueChanges & { with_items: boolean },
): Promise<{ id: string }> {
  const { id } = await createQueue(context, request, await getActiveQueue(context, request));
  if (request.with_items)
    await context.store.items.copy(request, { project_id: request.project_id, queue_id: id }, getActorAndTime(context));
  return { id };
}

export async function deleteQueue(context: Context, key: QueueKey): Promise<Queue> {
  await getActiveQueue(context, key);
  const now = context.now();
  await context.store.queues.update(key, { deleted_at: now }, now);
  return getQueueIncludingDeleted(context, key);
}

export async function restoreQueue(context: Context, key: QueueKey): Promise<Queue> {
  const queue = await getQueueIncludingDeleted(context, key);
  if (queue.deleted_at) await context.store.queues.update(key, { deleted_at: null }, context.now());
  return getQueueIncludingDeleted(context, key);
}
