import { setTimeout as sleep } from 'node:timers/promises';
import { v7 as uuid } from 'uuid';
import type { LabelReport } from '../../../../domain/contract/imports.ts';
import { type Json, sameJson } from '../../../../domain/json/json.ts';
import { findUnaskedRefs } from '../../../../domain/queues/conditions.ts';
import { type Queue, type QueueScorer, toQueueKey } from '../../../../domain/queues/queue.ts';
import { findCurrentScorer } from '../../../../domain/rubrics/carry.ts';
import type { Context } from '../../context.ts';
import { forEachInParallel } from '../../jobs/in-parallel.ts';
import { loadCarriedRubrics } from '../../rubrics/history.ts';
import { buildAnswerRow } from '../../work/submissions.ts';
import { updateTieBreak } from '../../work/tie-breaks.ts';
import type { LabelCollection } from './labels-by-call.ts';
import { type LabelledCall, readEarlierAnswers, streamLabelledChunks } from './queue-work.ts';

/** SQLite has one writer. Between an import's writes, annotators get their turn. */
export const PAUSE_MS = 2;

export function classifyChange(earlier: Json | undefined, value: Json): keyof LabelReport['answers'] {
  if (earlier === undefined) return 'added';
  return sameJson(earlier, value) ? 'unchanged' : 'revised';
}

interface Setting {
  queue: Queue;
  scorers: QueueScorer[];
  /** Whether extras are submitted again, changed or not, to take a free slot. */
  recount: boolean;
  onCall: () => void;
}

/** Submits each annotator's answers as that annotator would, so the queue rules hold. */
export async function storeAnswers(
  context: Context,
  book: LabelCollection,
  { queue, scorers, recount, onCall }: Setting,
): Promise<Pick<LabelReport, 'answers' | 'extras' | 'incomplete'>> {
  const tally = { answers: { added: 0, revised: 0, unchanged: 0 }, extras: 0, incomplete: 0 };
  const rubrics = await loadCarriedRubrics(context, queue);
  const storeCall = async ({ item, answers, progress, feedback }: LabelledCall): Promise<void> => {
    onCall();
    if (!item) return;
    for (const [userId, labels] of answers) {
      // A submission replaces all of its annotator's answers, so those from other files go in again.
      const earlier = feedback.filter((row) => row.wb_user_id === userId);
      const values = new Map(Object.entries(readEarlierAnswers(rubrics, userId, feedback)));
      const changes = labels.map(({ scorerRef, value }) => classifyChange(values.get(scorerRef ?? ''), value));
      for (const change of changes) tally.answers[change]++;
      for (const { scorerRef, value } of labels) values.set(scorerRef ?? '', value);
      // A revised answer may close a question that an earlier file answered.
      const unasked = findUnaskedRefs(
        scorers,
        Object.fromEntries(scorers.map(({ ref }) => [ref, values.get(ref) ?? null])),
      );
      for (const ref of unasked) values.delete(ref);

      let counted = progress.some((record) => record.annotator_id === userId && record.counted);
      if (changes.some((change) => change !== 'unchanged') || (recount && !counted)) {
        // After a change of rubric, the answers that the file does not change stay as they are stored.
        const changedRefs = labels.filter((_, at) => changes[at] !== 'unchanged').map(({ scorerRef }) => scorerRef);
        const isKept = (ref: string | null): boolean =>
          rubrics !== undefined && !changedRefs.includes(findCurrentScorer(rubrics, ref ?? '')?.ref ?? ref);
        const kept = earlier.filter((row) => isKept(row.annotation_ref));
        const rows = [...values].flatMap(([ref, value]) =>
          isKept(ref) ? [] : { ...buildAnswerRow(context, item, ref, value, rubrics), wb_user_id: userId },
        );
        ({ counted } = await context.store.work.submit(
          { ...toQueueKey(queue), item_id: item.id },
          {
            id: uuid(),
            state: 'completed',
            feedback: rows,
            kept,
            scorerRefs: queue.scorer_refs,
            rubricVersion: queue.rubric_version,
            durationMs: null,
          },
          { userId, now: context.now() },
        ));
        await updateTieBreak(context, queue, item);
        await sleep(PAUSE_MS);
      }
      if (!counted) tally.extras++;
      if (scorers.some(({ ref, required }) => required && !values.has(ref) && !unasked.has(ref))) tally.incomplete++;
    }
  };
  // A store that batches its work takes hardly longer for many submissions than for one.
  const isBatching = context.store.work.waitForBatch !== undefined;
  for await (const calls of streamLabelledChunks(context, queue, book))
    await forEachInParallel(calls, isBatching ? calls.length : 1, storeCall);
  return tally;
}
