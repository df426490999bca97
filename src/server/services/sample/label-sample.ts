import { v5 as derivedUuid } from 'uuid';
import { IMPORTED_PREFIX } from '../../../domain/accounts/imported.ts';
import { JUDGE_PREFIX } from '../../../domain/feedback/feedback.ts';
import type { Json } from '../../../domain/json/json.ts';
import { callRef, objectRef } from '../../../domain/refs.ts';
import type { QueueKey } from '../../store/interfaces/queue-store.ts';
import type { Context } from '../context.ts';
import { buildFeedbackRow } from '../feedback/write-feedback.ts';
import { submitItem } from '../work/submissions.ts';
import { CONVERSATIONS } from './conversations.ts';
import { PROBLEMS, SAMPLE_LABELS, type SampleLabel } from './sample-labels.ts';

const LABELLERS = ['model-a', 'model-b', 'model-c'];
export const SAMPLE_LABELLERS = LABELLERS.length;
const JUDGE = 'synthetic_policy_judge';

function toMarks(answer: string, { marked: text }: SampleLabel): Json {
  if (text === undefined) return [];
  const start = Array.from(answer.slice(0, answer.indexOf(text))).length;
  return [{ path: 'output.content', start, end: start + Array.from(text).length, text }];
}

/** Gives every item its answers and a judge's score. `refs` are the queue's scorers, and the ids make a repeat harmless. */
export async function labelSample(context: Context, key: QueueKey, refs: string[], callIds: string[]): Promise<void> {
  const { project_id } = key;
  const items = await context.store.items.readForCalls(project_id, [key.queue_id], callIds);
  const submits = items.flatMap(({ id: item_id, call_id }) => {
    const at = callIds.indexOf(call_id);
    return (SAMPLE_LABELS[at]?.labels ?? []).map((label, number) => {
      const values = [
        label.policy,
        PROBLEMS[label.problem],
        label.helpfulness,
        toMarks(CONVERSATIONS[at]?.answer ?? '', label),
      ];
      const answers = Object.fromEntries(refs.map((ref, place) => [ref, values[place] ?? null]));
      const labeller = { ...context, user: { ...context.user, id: IMPORTED_PREFIX + (LABELLERS[number] ?? '') } };
      return submitItem(labeller, {
        ...key,
        item_id,
        submission_id: item_id,
        annotation_state: 'completed',
        answers,
        note: label.note,
      });
    });
  });
  await Promise.all(submits);
  await context.store.feedback.add(
    callIds.map((id, at) =>
      buildFeedbackRow(context, {
        id: derivedUuid(`${JUDGE} ${id}`, derivedUuid.URL),
        project_id,
        weave_ref: callRef(project_id, id),
        feedback_type: JUDGE_PREFIX + JUDGE,
        runnable_ref: objectRef(project_id, JUDGE, 'v0'),
        payload: { output: { ...SAMPLE_LABELS[at]?.judge } },
      }),
    ),
  );
}
