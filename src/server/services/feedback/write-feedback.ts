import { v7 as uuid } from 'uuid';
import { managesProject } from '../../../domain/accounts/roles.ts';
import { annotationSpec } from '../../../domain/base-objects/annotation-spec.ts';
import { type Feedback, type NewFeedback, REACTION_TYPE, RULING_TYPE } from '../../../domain/feedback/feedback.ts';
import { findFeedbackFault } from '../../../domain/feedback/feedback-fault.ts';
import type { JsonObject } from '../../../domain/json/json.ts';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import { describeBytes, limits } from '../../../domain/limits.ts';
import { type Expression, getOperands } from '../../../domain/query/expression.ts';
import { findAnswerFault } from '../../../domain/questions/answer-fault.ts';
import type { Queue } from '../../../domain/queues/queue.ts';
import { type ObjectRef, objectRef, parseObjectRef } from '../../../domain/refs.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { requireOwnFeedback, requireWritableFeedback } from '../access/feedback-rights.ts';
import type { Context } from '../context.ts';
import { requireObject } from '../objects/objects.ts';
import { resolveScorers } from '../queues/scorers.ts';
import { findFeedbackFaultInCall } from '../work/check-against-call.ts';
import { addRubricVersion } from '../rubrics/add-rubric-version.ts';
import { withEmojiNames } from './reactions.ts';

export function checkPayloadSize(payload: JsonObject, what: string): void {
  if (Buffer.byteLength(stringifyJson(payload)) <= limits.feedbackPayloadBytes) return;
  throw new Refusal(400, `${what} is larger than the limit of ${describeBytes(limits.feedbackPayloadBytes)}.`);
}

/** Builds the row to store, with the caller as its author and the current time. */
export function buildFeedbackRow(context: Context, given: NewFeedback): Feedback {
  const orNull = (text: string | null | undefined): string | null => (text?.length ? text : null);
  return {
    ...given,
    id: given.id ?? uuid(),
    creator: given.creator ?? null,
    wb_user_id: context.user.id,
    created_at: context.now(),
    annotation_ref: orNull(given.annotation_ref),
    runnable_ref: orNull(given.runnable_ref),
    call_ref: orNull(given.call_ref),
    trigger_ref: orNull(given.trigger_ref),
    queue_id: orNull(given.queue_id),
  };
}

async function validateFeedback(context: Context, given: NewFeedback): Promise<Feedback> {
  checkPayloadSize(given.payload, 'The payload');
  const fault = findFeedbackFault(given);
  if (fault) throw new Refusal(400, fault);
  // Only managers may set `creator`, which is meant for programs that act on other people's behalf.
  const row = buildFeedbackRow(
    context,
    managesProject(context.user, given.project_id) ? given : { ...given, creator: null },
  );
  await requireWritableFeedback(context, row);
  if (row.queue_id) {
    const queue = await context.store.queues.read({ project_id: row.project_id, queue_id: row.queue_id });
    if (queue?.deleted_at !== null) throw new Refusal(400, `There is no queue ${row.queue_id} in this project.`);
    if (row.feedback_type === RULING_TYPE) await checkRuling(context, queue, row);
  }
  const scorer = parseObjectRef(row.annotation_ref ?? '');
  if (scorer) return { ...row, annotation_ref: await checkAnswer(context, scorer, row) };
  return row.feedback_type === REACTION_TYPE ? { ...row, payload: withEmojiNames(row.payload) } : row;
}

async function findValueFault(context: Context, schema: JsonObject, row: Feedback): Promise<string | undefined> {
  return findAnswerFault(schema, row.payload.value ?? null) ?? (await findFeedbackFaultInCall(context, schema, row));
}

/** Returns the scorer's ref pinned to a digest, so that the answer keeps the version that it was checked against. */
async function checkAnswer(context: Context, scorer: ObjectRef, row: Feedback): Promise<string> {
  const object = await requireObject(context, scorer);
  const spec = object.base_object_class === 'AnnotationSpec' ? annotationSpec.safeParse(object.val).data : undefined;
  if (!spec) throw new Refusal(400, `The object "${scorer.objectId}" is no valid AnnotationSpec.`);
  const fault = await findValueFault(context, spec.field_schema, row);
  if (fault) throw new Refusal(400, `The answer to "${scorer.objectId}" is invalid. ${fault}`);
  return objectRef(scorer.projectId, scorer.objectId, object.digest);
}

async function checkRuling(context: Context, queue: Queue, row: Feedback): Promise<void> {
  const { scorer_ref } = row.payload;
  const refs = queue.scorer_refs.filter((ref) => ref === scorer_ref);
  const [scorer] = await resolveScorers(context, queue.project_id, { ...queue, scorer_refs: refs });
  if (!scorer?.spec) throw new Refusal(400, `${stringifyJson(scorer_ref)} is not a valid scorer of this queue.`);
  const fault = await findValueFault(context, scorer.spec.field_schema, row);
  if (fault) throw new Refusal(400, `The ruling on "${scorer.object_id}" is invalid. ${fault}`, { scorer_ref });
}

export async function createFeedback(context: Context, batch: NewFeedback[]): Promise<Feedback[]> {
  const rows: Feedback[] = [];
  for (const given of batch) rows.push(await addRubricVersion(context, await validateFeedback(context, given)));
  await context.store.feedback.add(rows);
  return rows;
}

/**
 * Stores all entries or none. The Python SDK, whose entries carry their own ids, drops a whole batch that is refused
 * with 400. On 422 it splits the batch and sends the parts again, which saves the good entries.
 */
export async function createFeedbackBatch(context: Context, batch: NewFeedback[]): Promise<Feedback[]> {
  try {
    return await createFeedback(context, batch);
  } catch (error) {
    const worthSplitting = batch.length > 1 && batch.every((given) => given.id);
    const blamesEntry = error instanceof Refusal && (error.status === 400 || error.status === 404);
    throw worthSplitting && blamesEntry ? new Refusal(422, error.message) : error;
  }
}

export async function replaceFeedback(context: Context, id: string, given: NewFeedback): Promise<Feedback> {
  const row = await addRubricVersion(context, await validateFeedback(context, { ...given, id: null }));
  await requireOwnFeedback(context, row.project_id, [id]);
  await context.store.feedback.replace(id, row);
  return row;
}

export async function purgeFeedback(context: Context, projectId: string, which: Expression): Promise<void> {
  const ids = idsIn(which);
  await requireOwnFeedback(context, projectId, ids);
  await context.store.feedback.purge(projectId, ids);
}

function idsIn(node: Expression): string[] {
  if (node.$or?.length) return node.$or.flatMap(idsIn);
  const [field, ...values] = (node.$eq ?? node.$in) ? getOperands(node) : [];
  const ids = values.map((value) => value.$literal).filter((id) => typeof id === 'string');
  if (field?.$getField === 'id' && ids.length === values.length) return ids;
  throw new Refusal(400, 'Feedback is purged by id: give $eq or $in on the field id, or an $or of those.');
}
