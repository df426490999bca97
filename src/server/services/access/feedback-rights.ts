// Annotators may write and change only their own answers and notes. They may read other people's only outside blind
// queues.
import { validate as isUuid, version as uuidVersion } from 'uuid';
import { managesProject } from '../../../domain/accounts/roles.ts';
import {
  ANSWER_PREFIX,
  type Feedback,
  NOTE_TYPE,
  QUEUE_RECORD_TYPES,
  REACTION_TYPE,
} from '../../../domain/feedback/feedback.ts';
import type { Expression, Query } from '../../../domain/query/expression.ts';
import { callRef, parseCallId } from '../../../domain/refs.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { findAnsweredRubric } from '../../../domain/rubrics/carry.ts';
import type { Context } from '../context.ts';
import { loadCarriedRubrics } from '../rubrics/history.ts';
import { loadAccessibleQueues } from './accessible-queues.ts';
import { unblindedCallIds } from './annotator-visibility.ts';
import { loadQueuedItems } from './queued-items.ts';
import { requireRole } from './roles.ts';

function equals(field: string, value: string): Expression {
  return { $eq: [{ $getField: field }, { $literal: value }] };
}

/** Returns the feedback that the caller may see, oldest first. */
export async function readVisibleFeedback(context: Context, projectId: string, callIds: string[]): Promise<Feedback[]> {
  const stored = await context.store.feedback.readForCalls(projectId, callIds);
  const rows = stored.filter((row) => !QUEUE_RECORD_TYPES.includes(row.feedback_type));
  if (managesProject(context.user, projectId)) return rows;
  const open = new Set(Array.from(await unblindedCallIds(context, projectId, callIds), (id) => callRef(projectId, id)));
  return rows.filter((row) => isByCaller(context, row) || open.has(row.weave_ref));
}

function isByCaller({ user }: Context, row: Feedback): boolean {
  return row.wb_user_id === user.id && row.runnable_ref === null;
}

/** Limits an annotator's query to their own rows, unless it asks for the rows of one call that no blind queue hides. */
export async function restrictFeedbackQuery(
  context: Context,
  projectId: string,
  query: Query | null | undefined,
): Promise<Query | null | undefined> {
  if (managesProject(context.user, projectId)) return query;
  const conditions = query ? [query.$expr] : [];
  const pinned = (query?.$expr.$and ?? conditions).flatMap(({ $eq }) =>
    $eq?.[0].$getField === 'weave_ref' ? (parseCallId(projectId, $eq[1].$literal) ?? []) : [],
  );
  const notQueueRecord = QUEUE_RECORD_TYPES.map((type): Expression => ({ $not: [equals('feedback_type', type)] }));
  const allowed = [...notQueueRecord, ...conditions];
  if ((await unblindedCallIds(context, projectId, pinned)).size > 0) return { $expr: { $and: allowed } };
  const unjudged: Expression = { $eq: [{ $getField: 'runnable_ref' }, { $literal: null }] };
  return { $expr: { $and: [equals('wb_user_id', context.user.id), unjudged, ...allowed] } };
}

export async function requireWritableFeedback(context: Context, row: Feedback): Promise<void> {
  const { project_id: projectId, feedback_type: type, annotation_ref: scorer } = row;
  requireRole(context.user, projectId, 'annotator');
  if (managesProject(context.user, projectId)) return;
  // The ids of rulings are predictable. By trying one, an annotator could learn whether it is taken, or take it.
  if (isUuid(row.id) && uuidVersion(row.id) === 5)
    throw new Refusal(403, 'Ids of UUID version 5 are kept for the server.');
  const callId = parseCallId(projectId, row.weave_ref);
  const queuedItems =
    callId === undefined ? [] : ((await loadQueuedItems(context, projectId, [callId])).get(callId) ?? []);
  const asked = scorer !== null && (await isAskedInOwnQueue(context, projectId, scorer));
  const permitted =
    queuedItems.some(({ queue }) => row.queue_id === null || row.queue_id === queue.id) &&
    (type.startsWith(ANSWER_PREFIX) ? asked : type === NOTE_TYPE || type === REACTION_TYPE);
  if (!permitted) throw new Refusal(403, 'An annotator can only answer, note and react on the calls of their queues.');
}

/** An answer may have been on its way when the rubric changed, so the scorers of earlier versions count too. */
async function isAskedInOwnQueue(context: Context, projectId: string, ref: string): Promise<boolean> {
  const queues = await loadAccessibleQueues(context, projectId);
  if (queues.some((queue) => queue.scorer_refs.includes(ref))) return true;
  const histories = await Promise.all(queues.map((queue) => loadCarriedRubrics(context, queue)));
  return histories.some((rubrics = []) => findAnsweredRubric(rubrics, { ref }) >= 0);
}

export async function requireOwnFeedback(context: Context, projectId: string, ids: string[]): Promise<void> {
  if (managesProject(context.user, projectId)) return;
  const $in: Expression['$in'] = [{ $getField: 'id' }, ids.map((id) => ({ $literal: id }))];
  const { rows } = await context.store.feedback.query({ project_id: projectId, query: { $expr: { $in } } });
  if (!rows.every((row) => isByCaller(context, row)))
    throw new Refusal(403, 'An annotator can change only their own feedback.');
}
