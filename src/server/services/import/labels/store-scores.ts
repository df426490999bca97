import { setTimeout as sleep } from 'node:timers/promises';
import { importedAnnotatorId } from '../../../../domain/accounts/imported.ts';
import type { LabelReport } from '../../../../domain/contract/imports.ts';
import { type Feedback, JUDGE_PREFIX } from '../../../../domain/feedback/feedback.ts';
import type { JsonObject } from '../../../../domain/json/json.ts';
import { callRef, objectRef } from '../../../../domain/refs.ts';
import { splitIntoChunks } from '../../../store/chunks.ts';
import type { Context } from '../../context.ts';
import { buildFeedbackRow } from '../../feedback/write-feedback.ts';
import type { LabelCollection } from './labels-by-call.ts';
import { classifyChange, PAUSE_MS } from './store-answers.ts';

const CALLS_AT_ONCE = 100;
/** Weave wants a ref to the program that gave a score. A file names none, so this version resolves to nothing. */
const JUDGE_VERSION = 'imported';

export interface ImportedScore {
  callId: string;
  judge: string;
  payload: JsonObject;
}

export async function storeScores(
  context: Context,
  project_id: string,
  book: LabelCollection,
  onCall: () => void,
): Promise<LabelReport['scores']> {
  const tally = { added: 0, revised: 0, unchanged: 0 };
  for (const calls of splitIntoChunks([...book.byCall], CALLS_AT_ONCE)) {
    calls.forEach(onCall);
    const scores = calls.flatMap(([callId, labels]) =>
      labels
        .filter(({ scorerRef }) => scorerRef === null)
        .map(({ by: judge, value }) => ({ callId, judge, payload: { output: value } })),
    );
    await saveScores(context, project_id, scores, tally);
  }
  return tally;
}

/** A call keeps one imported score of each judge. Scores that a program logged are left alone. */
export async function saveScores(
  context: Context,
  project_id: string,
  scores: ImportedScore[],
  tally: LabelReport['scores'],
): Promise<void> {
  if (scores.length === 0) return;
  const { feedback } = context.store;
  const stored = await feedback.readForCalls(project_id, [...new Set(scores.map(({ callId }) => callId))]);
  const storedByKey = new Map(stored.map((row) => [scoreKey(row), row]));
  const added: Feedback[] = [];
  for (const { callId, judge, payload } of scores) {
    const row: Feedback = {
      ...buildFeedbackRow(context, {
        project_id,
        weave_ref: callRef(project_id, callId),
        feedback_type: JUDGE_PREFIX + judge,
        runnable_ref: objectRef(project_id, judge, JUDGE_VERSION),
        payload,
      }),
      wb_user_id: importedAnnotatorId(judge),
    };
    const earlier = storedByKey.get(scoreKey(row));
    const change = classifyChange(earlier?.payload, row.payload);
    tally[change]++;
    if (!earlier) added.push(row);
    else if (change === 'revised') await feedback.replace(earlier.id, row).then(() => sleep(PAUSE_MS));
  }
  if (added.length > 0) await feedback.add(added).then(() => sleep(PAUSE_MS));
}

function scoreKey({ weave_ref, feedback_type, wb_user_id }: Feedback): string {
  return JSON.stringify([weave_ref, feedback_type, wb_user_id]);
}
