// Stores and reads what a judge has said. Each id follows from the judge's version and the call, so nothing is stored twice.
import { v5 as derivedUuid } from 'uuid';
import type { CallEnd } from '../../../domain/calls/call.ts';
import { type Feedback, JUDGE_FAILURE_TYPE, JUDGE_PREFIX } from '../../../domain/feedback/feedback.ts';
import { isJsonObject } from '../../../domain/json/json.ts';
import { JUDGE_OP_NAME, judgement, type Judgement } from '../../../domain/judges/verdict.ts';
import { matchFields } from '../../../domain/query/expression.ts';
import { callRef } from '../../../domain/refs.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { toMicrosecondTime } from '../../../domain/time.ts';
import { getFeedbackCallId } from '../../store/sql/feedback-row.ts';
import { recordBatch } from '../calls/write-calls.ts';
import type { Context, Services } from '../context.ts';
import { buildFeedbackRow } from '../feedback/write-feedback.ts';
import type { ShownItem } from '../threads/earlier-turns.ts';
import type { ModelReply } from './ask-model.ts';
import type { JudgeVersion } from './load-judge.ts';

function deriveId(what: 'call' | 'feedback', judgeRef: string, callId: string): string {
  return derivedUuid(JSON.stringify([what, judgeRef, callId]), derivedUuid.URL);
}

export function parseJudgement({ feedback_type: type, payload }: Feedback): Judgement | undefined {
  return judgement.safeParse(type === JUDGE_FAILURE_TYPE ? payload : payload.output).data;
}

export async function findUnjudgedCallIds(
  { store }: Services,
  projectId: string,
  judgeRef: string,
  callIds: string[],
): Promise<string[]> {
  const rows = await store.feedback.readForCalls(projectId, callIds);
  const judged = new Set(rows.filter(({ runnable_ref }) => runnable_ref === judgeRef).map(getFeedbackCallId));
  return callIds.filter((id) => !judged.has(id));
}

/** Returns all that one version has said, by call id. */
export async function loadJudgements(
  { store }: Services,
  projectId: string,
  { ref, objectId }: JudgeVersion,
): Promise<Map<string, Judgement>> {
  const judgements = new Map<string, Judgement>();
  for (const type of [JUDGE_FAILURE_TYPE, JUDGE_PREFIX + objectId]) {
    const { rows } = await store.feedback.query({
      project_id: projectId,
      query: matchFields({ feedback_type: type, runnable_ref: ref }),
    });
    for (const row of rows) {
      const said = parseJudgement(row);
      if (said) judgements.set(getFeedbackCallId(row) ?? '', said);
    }
  }
  return judgements;
}

/** The judge's own call is stored before its score. If a run dies between the two, the reply need not be asked for again. */
export async function loadUnsavedJudgements(
  { store }: Services,
  projectId: string,
  judgeRef: string,
  callIds: string[],
): Promise<Map<string, Judgement>> {
  const scoredIds = new Map(callIds.map((id) => [deriveId('call', judgeRef, id), id]));
  const logged = await store.calls.read(projectId, [...scoredIds.keys()]);
  return new Map(
    logged.flatMap(({ id, output }) => {
      const { data: said } = judgement.safeParse(output);
      return said ? [[scoredIds.get(id) ?? '', said]] : [];
    }),
  );
}

/** The prompt is named by the judge's ref and not copied, since it quotes other calls, which may be erased. */
export async function logJudgeCall(
  context: Context,
  { project_id, call_id }: ShownItem,
  { ref, objectId, judge }: JudgeVersion,
  { text, startedAt }: { text: string; startedAt: string },
  { judgement: said, usage }: ModelReply,
): Promise<void> {
  const id = deriveId('call', ref, call_id);
  const start = {
    ...{ project_id, id, trace_id: id, op_name: JUDGE_OP_NAME, display_name: judge.name ?? objectId },
    started_at: toMicrosecondTime(startedAt) ?? startedAt,
    attributes: { judge: ref, scored_call_id: call_id },
    inputs: { model: judge.model, messages: [{ role: 'user', content: text }] },
  };
  const end: CallEnd = {
    ...{ project_id, id, output: said, exception: 'cause' in said ? said.message : null },
    ended_at: toMicrosecondTime(context.now()) ?? startedAt,
    summary: isJsonObject(usage) ? { usage: { [judge.model]: { ...usage, requests: 1 } } } : {},
  };
  await recordBatch(context, [{ start, end }]);
}

/** A failure has a type of its own, so that nothing can take it for a verdict. */
export async function saveJudgement(
  context: Context,
  { project_id, call_id }: ShownItem,
  { ref, objectId }: JudgeVersion,
  said: Judgement,
): Promise<void> {
  const row = buildFeedbackRow(context, {
    id: deriveId('feedback', ref, call_id),
    project_id,
    weave_ref: callRef(project_id, call_id),
    runnable_ref: ref,
    call_ref: callRef(project_id, deriveId('call', ref, call_id)),
    ...('cause' in said
      ? { feedback_type: JUDGE_FAILURE_TYPE, payload: said }
      : { feedback_type: JUDGE_PREFIX + objectId, payload: { output: said } }),
  });
  try {
    await context.store.feedback.add([row]);
  } catch (error) {
    if (!(error instanceof Refusal && error.status === 404)) throw error;
    // The call was erased while the model answered, and the judge's own call holds its text.
    await context.store.erasure.eraseCalls(project_id, [deriveId('call', ref, call_id)], context.now());
  }
}
