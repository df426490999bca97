import { z } from 'zod';
import { FAILURE_WORDS, type Judgement } from '../../../domain/judges/verdict.ts';
import type { Queue } from '../../../domain/queues/queue.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { splitIntoChunks } from '../../store/chunks.ts';
import { createRest } from '../jobs/give-way.ts';
import { forEachInParallel } from '../jobs/in-parallel.ts';
import type { RunningJob } from '../jobs/running-job.ts';
import { runOnWorker } from '../off-thread/run-on-worker.ts';
import { OutboundError } from '../outbound/send-request.ts';
import { getActiveQueue } from '../queues/queues.ts';
import { loadRules, saveRule } from '../rules/rules.ts';
import type { ShownItem } from '../threads/earlier-turns.ts';
import { createAsker } from './ask-model.ts';
import { loadItemText } from './item-text.ts';
import { findUnjudgedCallIds, loadUnsavedJudgements, logJudgeCall, saveJudgement } from './judgements.ts';
import { loadQueueJudge, type QueueJudge } from './load-judge.ts';
import { requireModelServer } from './model-server.ts';

const REQUESTS_AT_ONCE = 4;
const CALLS_PER_STEP = 100;
/** After this many calls in a row have had no answer, the server counts as down. */
const MOST_UNANSWERED = 8;
const LONGEST_TEXT = 2_000_000;

export const runParams = z.object({ judge_ref: z.string(), only_labelled: z.boolean() });
const newCallsParams = z.object({
  judge_ref: z.string(),
  rule_id: z.string(),
  call_ids: z.array(z.string()),
  display_fields: z.array(z.string()),
});

export async function runJudgeOnQueue(running: RunningJob): Promise<void> {
  const { job, context, progress } = running;
  const { judge_ref, only_labelled } = runParams.parse(job.params);
  const queue = await getActiveQueue(context, job);
  const judge = await loadQueueJudge(context, queue, judge_ref);
  const { callIds, total, failed } = await runOnWorker(context, 'planJudgeRun', queue, judge, only_labelled);
  Object.assign(progress, { total, failed, done: total - callIds.length });
  const readItems = async (ids: string[]): Promise<ShownItem[]> => {
    await getActiveQueue(context, job);
    const items = await context.store.items.readForCalls(queue.project_id, [queue.id], ids);
    // A run that resumes must not send items that were added after the manager agreed to it.
    return items
      .filter(({ created_at }) => created_at <= job.created_at)
      .sort((a, b) => ids.indexOf(a.call_id) - ids.indexOf(b.call_id));
  };
  await scoreCalls(running, queue, judge, callIds, readItems, 400);
}

/** While the model server is down, these jobs wait for it. Any other refusal pauses the rule that made them. */
export async function runJudgeOnNewCalls(running: RunningJob): Promise<void> {
  const { job, context } = running;
  const { judge_ref, rule_id, call_ids, display_fields } = newCallsParams.parse(job.params);
  const [rule] = await loadRules(context, { ids: [rule_id], status: 'active' });
  if (!rule) return;
  const toItems = (ids: string[]): Promise<ShownItem[]> =>
    Promise.resolve(
      ids.map((id) => ({ id, call_id: id, project_id: job.project_id, display_fields, deleted_at: null })),
    );
  try {
    const queue = await getActiveQueue(context, job);
    await scoreCalls(running, queue, await loadQueueJudge(context, queue, judge_ref), call_ids, toItems, 503);
  } catch (error) {
    if (error instanceof Refusal && error.status < 500)
      await saveRule(context, { ...rule, paused: true, error: error.message });
    throw error;
  }
}

/**
 * A call that gets no answer is left unscored, so that the next run asks again. `downStatus` is that of the refusal which
 * is thrown if the model server gives no answers.
 */
async function scoreCalls(
  { context, signal, progress, noteError }: RunningJob,
  queue: Queue,
  judge: QueueJudge,
  callIds: string[],
  readItems: (callIds: string[]) => Promise<ShownItem[]>,
  downStatus: 400 | 503,
): Promise<void> {
  const ask = createAsker(requireModelServer(context), judge, signal);
  const rest = createRest(signal);
  let unanswered = { inARow: 0, message: '' };
  const askAbout = async (item: ShownItem): Promise<Judgement | undefined> => {
    const [text, startedAt] = [await loadItemText(context, queue, item), context.now()];
    if (text === undefined) return undefined;
    if (text.length > LONGEST_TEXT)
      return { cause: 'too_long', message: `The call has more than ${LONGEST_TEXT} characters.` };
    const reply = await ask(text);
    unanswered.inARow = 0;
    await logJudgeCall(context, item, judge, { text, startedAt }, reply);
    return reply.judgement;
  };
  const noteFailure = (message: string): void => {
    progress.failed++;
    noteError(message);
  };
  const score = async (item: ShownItem, unsaved: Judgement | undefined): Promise<void> => {
    try {
      const said = unsaved ?? (await askAbout(item));
      if (said) await saveJudgement(context, item, judge, said);
      if (said && 'cause' in said)
        noteFailure(`The call ${item.call_id} has no verdict. ${FAILURE_WORDS[said.cause]}.`);
    } catch (error) {
      if (!(error instanceof OutboundError)) throw error;
      unanswered = { inARow: unanswered.inARow + 1, message: error.message };
      noteFailure(error.message);
    }
    progress.done++;
    if (unanswered.inARow >= MOST_UNANSWERED) throw new Refusal(downStatus, unanswered.message);
    await rest();
  };
  for (const some of splitIntoChunks(callIds, CALLS_PER_STEP)) {
    const items = await readItems(await findUnjudgedCallIds(context, queue.project_id, judge.ref, some));
    const unsaved = await loadUnsavedJudgements(context, queue.project_id, judge.ref, some);
    progress.done += some.length - items.length;
    await forEachInParallel(items, REQUESTS_AT_ONCE, (item) => score(item, unsaved.get(item.call_id)));
  }
  if (unanswered.inARow > 0 && unanswered.inARow === callIds.length) throw new Refusal(downStatus, unanswered.message);
}
