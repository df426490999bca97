// Some answers point into their call. They are checked against only what their author may see of it, so that a refusal
// tells nothing about the rest.
import { managesProject } from '../../../domain/accounts/roles.ts';
import { shownFields } from '../../../domain/calls/paths.ts';
import type { Feedback } from '../../../domain/feedback/feedback.ts';
import type { JsonObject } from '../../../domain/json/json.ts';
import { findFaultInCall, isCheckedAgainstCall } from '../../../domain/questions/answer-fault.ts';
import type { ShownCall } from '../../../domain/questions/kinds/question-kind.ts';
import type { Item } from '../../../domain/queues/item.ts';
import { type Queue, scorerName } from '../../../domain/queues/queue.ts';
import { parseCallId } from '../../../domain/refs.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { restrictCallToItems } from '../access/annotator-visibility.ts';
import { loadQueuedItems } from '../access/queued-items.ts';
import { expandRefsToFields } from '../calls/expand-refs.ts';
import { withTraceConversations } from '../calls/trace-conversations.ts';
import type { Context } from '../context.ts';
import { loadShownCalls, resolveShownCall } from '../items/shown-calls.ts';
import { resolveScorers } from '../queues/scorers.ts';

/** Refuses a submission with an answer that does not fit the item's call. Late work on a call that is gone is kept. */
export async function checkAnswersAgainstCall(
  context: Context,
  queue: Queue,
  item: Item,
  answers: JsonObject,
): Promise<void> {
  const answered = { scorer_refs: Object.keys(answers), optional_scorer_refs: [] };
  const scorers = await resolveScorers(context, queue.project_id, answered);
  const checked = scorers.filter(({ spec }) => spec && isCheckedAgainstCall(spec.field_schema));
  const shown = checked.length > 0 && (await loadShownCalls(context, queue, [item])).get(item.call_id);
  if (!shown) return;
  for (const scorer of checked) {
    const fault = findFaultInCall(scorer.spec?.field_schema ?? {}, answers[scorer.ref] ?? null, shown);
    if (!fault) continue;
    throw new Refusal(400, `The answer to "${scorerName(scorer)}" is invalid. ${fault}`, { scorer_ref: scorer.ref });
  }
}

/** Says why the value of an answer or a ruling does not fit the call that the row is about. */
export async function findFeedbackFaultInCall(
  context: Context,
  schema: JsonObject,
  row: Feedback,
): Promise<string | undefined> {
  if (!isCheckedAgainstCall(schema)) return undefined;
  const shown = await loadFeedbackCall(context, row);
  if (!shown) return 'It must be checked against its call, and this project has no such call.';
  return findFaultInCall(schema, row.payload.value ?? null, shown);
}

async function loadFeedbackCall(context: Context, row: Feedback): Promise<ShownCall | undefined> {
  const { project_id: projectId, queue_id: queueId } = row;
  const callId = parseCallId(projectId, row.weave_ref);
  if (callId === undefined) return undefined;
  const [call] = await withTraceConversations(context, projectId, await context.store.calls.read(projectId, [callId]));
  if (!call) return undefined;
  const isManager = managesProject(context.user, projectId);
  if (isManager && queueId === null) return resolveShownCall(context, call);
  const queued = ((await loadQueuedItems(context, projectId, [callId])).get(callId) ?? []).filter(
    ({ queue }) => queueId === null || queue.id === queueId,
  );
  const fields = queued.flatMap(({ item }) => shownFields(item.display_fields));
  if (!isManager) return resolveShownCall(context, await restrictCallToItems(context, call, queued), fields);
  return queued.length > 0
    ? resolveShownCall(context, await expandRefsToFields(context, call, fields), fields)
    : resolveShownCall(context, call);
}
