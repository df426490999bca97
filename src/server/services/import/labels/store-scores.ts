import { setTimeout as sleep } from 'node:timers/promises';
import { importedAnnotatorId } from '../../../../domain/accounts/imported.ts';
import type { LabelReport } from '../../../../domain/contract/imports.ts';
import { type Feedback, JUDGE_PREFIX } from '../../../../domain/feedback/feedback.ts';
import { callRef, objectRef } from '../../../../domain/refs.ts';
import { splitIntoChunks } from '../../../store/chunks.ts';
import type { Context } from '../../context.ts';
import { buildFeedbackRow } from '../../feedback/write-feedback.ts';
import type { LabelCollection } from './labels-by-call.ts';
import { classifyChange, PAUSE_MS } from './store-answers.ts';

const CALLS_AT_ONCE = 100;
/** Weave wants a ref to the program that gave a score. A file names none, so this version resolves to nothing. */
const JUDGE_VERSION = 'imported';

/** A call keeps one imported score of each judge. Scores that a program logged are left alone. */
export async function storeScores(
  context: Context,
  project_id: string,
  book: LabelCollection,
  onCall: () => void,
): Promise<LabelReport['scores']> {
  const { feedback } = context.store;
  const tally = { added: 0, revised: 0, unchanged: 0 };
  for (const calls of splitIntoChunks([...book.byCall], CALLS_AT_ONCE)) {
    calls.forEach(onCall);
    const rows = calls.flatMap(([callId, labels]) =>
      labels
        .filter(({ scorerRef }) => scorerRef === null)
        .map(({ by: name, value }): Feedback => ({
          ...buildFeedbackRow(context, {
            project_id,
            weave_ref: callRef(project_id, callId),
            feedback_type: JUDGE_PREFIX + name,
            runnable_ref: objectRef(project_id, name, JUDGE_VERSION),
            payload: { output: value },
          }),
          wb_user_id: importedAnnotatorId(name),
        })),
    );
    if (rows.length === 0) continue;
    const stored = await feedback.readForCalls(
      project_id,
      calls.map(([callId]) => callId),
    );
    const storedByKey = new Map(stored.map((row) => [scoreKey(row), row]));
    const added: Feedback[] = [];
    for (const row of rows) {
      const earlier = storedByKey.get(scoreKey(row));
      const change = classifyChange(earlier?.payload, row.payload);
      tally[change]++;
      if (!earlier) added.push(row);
      else if (change === 'revised') await feedback.replace(earlier.id, row).then(() => sleep(PAUSE_MS));
    }
    if (added.length > 0) await feedback.add(added).then(() => sleep(PAUSE_MS));
  }
  return tally;
}

function scoreKey({ weave_ref, feedback_type, wb_user_id }: Feedback): string {
  return JSON.stringify([weave_ref, feedback_type, wb_user_id]);
}
