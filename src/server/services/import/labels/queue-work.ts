import type { Feedback } from '../../../../domain/feedback/feedback.ts';
import { groupBy } from '../../../../domain/group-by.ts';
import type { JsonObject } from '../../../../domain/json/json.ts';
import type { Item } from '../../../../domain/queues/item.ts';
import { type Queue, toQueueKey } from '../../../../domain/queues/queue.ts';
import { collectAnswers } from '../../../../domain/results/item-answers.ts';
import { readCompletion } from '../../../../domain/rubrics/carried-work.ts';
import type { Rubric } from '../../../../domain/rubrics/rubric.ts';
import { splitIntoChunks } from '../../../store/chunks.ts';
import type { ProgressRecord } from '../../../store/interfaces/work-store.ts';
import { getFeedbackCallId } from '../../../store/sql/feedback-row.ts';
import type { Context } from '../../context.ts';
import { loadSlotCounts } from '../../items/item-slots.ts';
import type { Label } from './label-reader.ts';
import type { LabelCollection } from './labels-by-call.ts';

const CALLS_AT_ONCE = 50;

/** A call's labels in the file, beside what the queue already has on it. */
export interface LabelledCall {
  /** Undefined while the call is not in the queue. */
  item: Item | undefined;
  /** A call that is not in the queue yet can count only on the fewest slots that any item has. */
  slots: number;
  /** By annotator id. */
  answers: Map<string, (Label & { line: number })[]>;
  progress: ProgressRecord[];
  feedback: Feedback[];
}

/** Returns what an annotator has answered on an item, under the queue's current rubric. */
export function readEarlierAnswers(
  rubrics: Rubric[] | undefined,
  annotatorId: string,
  feedback: Feedback[],
): JsonObject {
  if (rubrics) return readCompletion(rubrics, annotatorId, feedback).answers;
  return collectAnswers(feedback.filter((row) => row.wb_user_id === annotatorId));
}

export async function* streamLabelledCalls(
  context: Context,
  queue: Queue,
  book: LabelCollection,
): AsyncGenerator<LabelledCall> {
  for await (const calls of streamLabelledChunks(context, queue, book)) yield* calls;
}

export async function* streamLabelledChunks(
  context: Context,
  queue: Queue,
  book: LabelCollection,
): AsyncGenerator<LabelledCall[]> {
  const { store } = context;
  const fewestSlots = queue.overlap_share < 1 ? 1 : queue.annotators_per_item;
  for (const callIds of splitIntoChunks([...book.byCall.keys()], CALLS_AT_ONCE)) {
    const items = await store.items.readForCalls(queue.project_id, [queue.id], callIds);
    const { progress, feedback } = await store.work.read(toQueueKey(queue), items);
    const getSlots = await loadSlotCounts(context, queue, items);
    const feedbackByCall = groupBy(feedback, (row) => getFeedbackCallId(row) ?? '');
    yield callIds.map((callId) => {
      const item = items.find(({ call_id }) => call_id === callId);
      const answers = book.byCall.get(callId)?.filter(({ scorerRef }) => scorerRef !== null) ?? [];
      return {
        item,
        slots: item ? getSlots(item.id) : fewestSlots,
        answers: groupBy(answers, ({ by }) => by),
        progress: progress.filter(({ item_id }) => item_id === item?.id),
        feedback: feedbackByCall.get(callId) ?? [],
      };
    });
  }
}
