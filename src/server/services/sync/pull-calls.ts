import { z } from 'zod';
import { callEnd, type CallSelection, callStart } from '../../../domain/calls/call.ts';
import { jsonObject, jsonValue } from '../../../domain/common-schemas.ts';
import { describeZodError } from '../../../domain/describe-zod-error.ts';
import { findFeedbackFault } from '../../../domain/feedback/feedback-fault.ts';
import { type Feedback, JUDGE_PREFIX, newFeedback } from '../../../domain/feedback/feedback.ts';
import { asObject } from '../../../domain/messages/shape.ts';
import type { Expression } from '../../../domain/query/expression.ts';
import { callRef } from '../../../domain/refs.ts';
import { type BatchEntry, recordBatch, withGeneratedIds } from '../calls/write-calls.ts';
import type { Context } from '../context.ts';
import { buildFeedbackRow } from '../feedback/write-feedback.ts';
import { AttachmentPuller } from './pull-attachments.ts';
import { type RemoteCall, WeaveClient } from './weave-client.ts';

const CALLS_PER_PAGE = 100;
/** A call reaches the other server some time after it starts, so each later round reads back this far. */
const OVERLAP_SECONDS = 3600;
/** A call that is still running after this long is no longer waited for. */
const LONGEST_CALL_SECONDS = 24 * 3600;
const OLDEST_FIRST = [
  { field: 'started_at', direction: 'asc' },
  { field: 'id', direction: 'asc' },
];

export interface PullOptions {
  projectId: string;
  selection: Pick<CallSelection, 'filter' | 'query'>;
  /** In seconds since 1970. */
  since: number;
  onProgress: () => void;
  warn: (message: string) => void;
}

function toSeconds({ started_at }: RemoteCall): number {
  return Math.floor(Date.parse(started_at) / 1000);
}

/** Copies the calls that match, with their traces. A call keeps its id, so copying it again changes nothing. */
export class CallPuller {
  readonly counts = { matched: 0, added: 0 };
  readonly attachments: AttachmentPuller;
  #since: number;
  /** After an interrupted round, a call that is here may still lack a part of its trace. */
  #lastRoundWasWhole = false;

  constructor(
    private readonly context: Context,
    private readonly client: WeaveClient,
    private readonly options: PullOptions,
  ) {
    this.attachments = new AttachmentPuller(context, client, options.projectId, options.warn);
    this.#since = options.since;
  }

  /** The first round reads everything. Each later one reads what may be new since the last. */
  async pullRound(): Promise<void> {
    let [newest, oldestRunning] = [this.#since, Infinity];
    const skipsFinished = this.#lastRoundWasWhole;
    this.#lastRoundWasWhole = false;
    for await (const page of this.#listMatching()) {
      const finished = skipsFinished ? await this.#findFinished(page) : new Set<string>();
      const traceIds = [...new Set(page.filter(({ id }) => !finished.has(id)).map(({ trace_id }) => trace_id))];
      if (traceIds.length > 0) await this.#pullTraces(traceIds);
      newest = Math.max(newest, ...page.map(toSeconds));
      const running = page.filter(
        (call) => !call.ended_at && toSeconds(call) > Date.now() / 1000 - LONGEST_CALL_SECONDS,
      );
      oldestRunning = Math.min(oldestRunning, ...running.map(toSeconds));
      this.counts.matched += page.length - finished.size;
      this.options.onProgress();
    }
    // A call with a wrong clock must not move the start into the future.
    this.#since = Math.max(this.#since, Math.min(Math.min(newest, Date.now() / 1000) - OVERLAP_SECONDS, oldestRunning));
    this.#lastRoundWasWhole = true;
  }

  /** Pages go by the time of starting, and by offset only within one second, so that calls which arrive meanwhile shift little. */
  async *#listMatching(): AsyncGenerator<RemoteCall[]> {
    const { projectId: project_id, selection } = this.options;
    for (let [since, offset] = [Math.floor(this.#since), 0]; ;) {
      const isRecent: Expression = { $gte: [{ $getField: 'started_at' }, { $literal: since }] };
      const conditions = [...(since > 0 ? [isRecent] : []), ...(selection.query ? [selection.query.$expr] : [])];
      const query = conditions.length > 0 ? { $expr: { $and: conditions } } : undefined;
      const request = {
        project_id,
        filter: selection.filter,
        query,
        columns: ['id', 'ended_at'],
        sort_by: OLDEST_FIRST,
      };
      const page = await this.client.queryCalls({ ...request, offset, limit: CALLS_PER_PAGE });
      const last = page.at(-1);
      if (last) yield page;
      if (!last || page.length < CALLS_PER_PAGE) return;
      const second = Math.max(toSeconds(last), since);
      [since, offset] =
        second === since
          ? [since, offset + page.length]
          : [second, page.filter((call) => toSeconds(call) === second).length];
    }
  }

  async #findFinished(calls: { id: string }[]): Promise<Set<string>> {
    const query = { project_id: this.options.projectId, filter: { call_ids: calls.map(({ id }) => id) } };
    return new Set(
      (await this.context.store.calls.findTextsAt(query, 'ended_at')).filter(([, end]) => end !== '').map(([id]) => id),
    );
  }

  async #pullTraces(traceIds: string[]): Promise<void> {
    const request = {
      project_id: this.options.projectId,
      filter: { trace_ids: traceIds },
      include_feedback: true,
      sort_by: OLDEST_FIRST,
    };
    for (let offset = 0, more = true; more; offset += CALLS_PER_PAGE) {
      const calls = await this.client.queryCalls({ ...request, offset, limit: CALLS_PER_PAGE });
      if (calls.length > 0) await this.#store(calls);
      more = calls.length === CALLS_PER_PAGE;
    }
  }

  async #store(calls: RemoteCall[]): Promise<void> {
    const { context, options } = this;
    const all = { project_id: options.projectId, filter: { call_ids: calls.map(({ id }) => id) } };
    const before = new Map(await context.store.calls.findTextsAt(all, 'id'));
    // A call that was deleted here stays deleted, and its files must not come back either.
    const absentIds = all.filter.call_ids.filter((id) => !before.has(id));
    const deletedIds = await context.store.erasure.findDeleted(options.projectId, absentIds);
    const entries = calls.map((call) => toBatchEntry(options.projectId, call));
    // What a call leads to comes first, so that no rule or annotator meets the call without it.
    for (const entry of entries) {
      if (entry.error !== undefined || !entry.start || deletedIds.includes(entry.start.id)) continue;
      await this.attachments.pull([
        entry.start.op_name,
        entry.start.inputs,
        entry.start.attributes,
        entry.end?.output ?? null,
      ]);
    }
    for (const [at, { error }] of (await recordBatch(context, entries)).entries())
      if (error !== undefined) options.warn(`Left out the call ${calls[at]?.id ?? ''}. ${error}`);
    const stored = new Map(await context.store.calls.findTextsAt(all, 'id'));
    this.counts.added += stored.size - before.size;
    const scores = calls
      .filter(({ id }) => stored.has(id))
      .flatMap((call) => listScores(context, options.projectId, call));
    if (scores.length > 0) await context.store.feedback.add(scores);
  }
}

function toBatchEntry(project_id: string, call: RemoteCall): BatchEntry {
  // `summary.weave` is derived, and Heddle derives its own.
  const { weave: _derived, ...summary } = asObject(jsonValue.safeParse(call.summary).data);
  const start = callStart.safeParse({ ...call, project_id });
  const end = call.ended_at ? callEnd.safeParse({ ...call, project_id, summary }) : undefined;
  if (!start.success) return { error: describeZodError(start.error) };
  if (end?.error) return { error: describeZodError(end.error) };
  return { start: withGeneratedIds(start.data), end: end?.data };
}

/** Judges' scores come along. People's feedback does not, or answers that were pushed would come back as copies. */
function listScores(context: Context, project_id: string, { id, summary }: RemoteCall): Feedback[] {
  const rows =
    z.object({ weave: z.object({ feedback: z.array(jsonObject) }) }).safeParse(summary).data?.weave.feedback ?? [];
  return rows.flatMap((row) => {
    const { data: given } = newFeedback.safeParse({
      ...row,
      project_id,
      weave_ref: callRef(project_id, id),
      queue_id: null,
    });
    return given?.id && given.feedback_type.startsWith(JUDGE_PREFIX) && !findFeedbackFault(given)
      ? buildFeedbackRow(context, given)
      : [];
  });
}
