// Sends one entry, and decides what becomes of it when the server holds work that its author has not seen.
import { validate as isUuid, version as uuidVersion } from 'uuid';
import { z } from 'zod';
import type { submitItem } from '../../domain/contract/annotate.ts';
import type { createFeedbackBatch, purgeFeedback, readCallFeedback } from '../../domain/contract/feedback.ts';
import { flagItem } from '../../domain/contract/flags.ts';
import type { RequestOf, ResponseOf, Route } from '../../domain/contract/route.ts';
import type { ruleOnItem } from '../../domain/contract/rulings.ts';
import { isOwnFeedback, queryByIds } from '../../domain/feedback/outside-queues.ts';
import { sameJson } from '../../domain/json/json.ts';
import { work, type Work } from '../../domain/queues/item.ts';
import { type ExtraReason, UNSEEN_WORK } from '../../domain/queues/revising.ts';
import { itemRuling, rulingValuesByScorer } from '../../domain/results/rulings.ts';
import { ApiError } from '../api/api-error.ts';
import type { CallAnswersEntry, Entry, RulingEntry, SubmissionEntry, UnseenWork } from './entry.ts';

type Send<R extends Route> = (request: RequestOf<R>) => Promise<ResponseOf<R>>;

export interface SavingApi {
  userId: string;
  submit: Send<typeof submitItem>;
  rule: Send<typeof ruleOnItem>;
  flag: Send<typeof flagItem>;
  readFeedback: Send<typeof readCallFeedback>;
  createFeedback: Send<typeof createFeedbackBatch>;
  purgeFeedback: Send<typeof purgeFeedback>;
}

/** An entry is `needless` if the work that the server already has makes it unnecessary. */
export type SendOutcome =
  { state: 'saved' | 'needless' } | { state: 'extra'; reason: ExtraReason } | { state: 'conflict'; other: UnseenWork };

const SAVED: SendOutcome = { state: 'saved' };

/** Sends one entry, or throws an `ApiError`. It is safe to repeat after any failure. */
export function sendEntry(api: SavingApi, entry: Entry): Promise<SendOutcome> {
  switch (entry.kind) {
    case 'submission':
      return sendSubmission(api, entry, entry.request.based_on ?? null);
    case 'ruling':
      return sendRuling(api, entry);
    case 'flag':
      return api.flag({ ...entry.request, expected_user_id: api.userId }).then(() => SAVED);
    case 'call-answers':
      return sendCallAnswers(api, entry);
  }
}

/** Parses the details of a refusal caused by unseen work. Any other error is rethrown. */
function readConflict<T>(error: unknown, details: z.ZodType<T>): T {
  if (error instanceof ApiError && error.details.error_code === UNSEEN_WORK) return details.parse(error.details);
  throw error;
}

async function sendSubmission(api: SavingApi, entry: SubmissionEntry, basedOn: string | null): Promise<SendOutcome> {
  const { request } = entry;
  try {
    // Another tab may have logged in as someone else without this tab knowing. `expected_user_id` makes the server
    // refuse then.
    const { extra_reason: reason } = await api.submit({ ...request, based_on: basedOn, expected_user_id: api.userId });
    return reason ? { state: 'extra', reason } : SAVED;
  } catch (error) {
    const { work: other } = readConflict(error, z.object({ work: work.nullable() }));
    if (!other?.submission_id) return sendSubmission(api, entry, null);
    const addsNothing = request.annotation_state === 'skipped' && !request.note?.trim();
    if (addsNothing && !entry.seen.includes(other.submission_id)) return { state: 'needless' };
    if (mayReplace(entry, other)) return sendSubmission(api, entry, other.submission_id);
    const { answers, note, updated_at: saved_at } = other;
    const skipped = other.annotation_state === 'skipped';
    return { state: 'conflict', other: { ids: [other.submission_id], answers, note, skipped, saved_at } };
  }
}

/** Whether the entry's author has seen this work, or replacing it would lose nothing. */
function mayReplace({ id, request, seen }: SubmissionEntry, other: Work): boolean {
  if (seen.includes(other.submission_id ?? '')) return true;
  const keepsNote = other.note === null || other.note === request.note;
  const keepsAnswers =
    other.annotation_state === 'skipped' ||
    (request.annotation_state === 'completed' && sameJson(other.answers, request.answers ?? {}));
  if (keepsNote && keepsAnswers) return true;
  // An entry in storage format 1 does not say what it revises, so it is assumed to revise any work older than itself.
  if (request.based_on !== undefined || request.annotation_state !== 'completed') return false;
  return (timeInId(other.submission_id ?? '') ?? Date.parse(other.updated_at)) < (timeInId(id) ?? 0);
}

/** A version 7 UUID begins with the milliseconds since 1970. */
function timeInId(id: string): number | undefined {
  return isUuid(id) && uuidVersion(id) === 7 ? parseInt(id.replace('-', '').slice(0, 12), 16) : undefined;
}

async function sendRuling(api: SavingApi, { request, seen }: RulingEntry): Promise<SendOutcome> {
  try {
    await api.rule({ ...request, based_on: seen, expected_user_id: api.userId });
    return SAVED;
  } catch (error) {
    const changed = [...Object.keys(request.values), ...request.withdraw];
    const unseen = readConflict(error, z.object({ rulings: z.array(itemRuling) })).rulings.filter(
      ({ id, scorer_ref }) => changed.includes(scorer_ref) && !seen.includes(id),
    );
    const latest = unseen.at(-1);
    const other = {
      ids: unseen.map(({ id }) => id),
      answers: rulingValuesByScorer(unseen),
      note: null,
      skipped: false,
    };
    return { state: 'conflict', other: { ...other, author: latest?.author, saved_at: latest?.ruled_at ?? '' } };
  }
}

async function sendCallAnswers(api: SavingApi, { request, seen }: CallAnswersEntry): Promise<SendOutcome> {
  const { project_id, call_id, batch, unique_types } = request;
  const rows = unique_types.length > 0 ? (await api.readFeedback({ project_id, call_id })).feedback : [];
  const replaced = rows.filter(
    (row) =>
      unique_types.includes(row.feedback_type) &&
      isOwnFeedback(row, api.userId) &&
      !batch.some(({ id }) => id === row.id),
  );
  const unseen = replaced.filter(
    (row) =>
      !seen.includes(row.id) &&
      !batch.some((own) => own.feedback_type === row.feedback_type && sameJson(own.payload, row.payload)),
  );
  const latest = unseen.at(-1);
  if (latest) {
    // Two devices that saved at once may have left two answers to one scorer. They are shown one after the other.
    const shown = new Map(unseen.map((row) => [row.annotation_ref ?? '', row]));
    const answers = Object.fromEntries(Array.from(shown, ([ref, row]) => [ref, row.payload.value ?? null]));
    const ids = Array.from(shown.values(), ({ id }) => id);
    return { state: 'conflict', other: { ids, answers, note: null, skipped: false, saved_at: latest.created_at } };
  }
  // Adding and then deleting can be repeated, whereas `/feedback/replace` makes a new row each time.
  await api.createFeedback({ batch, expected_user_id: api.userId });
  if (replaced.length > 0) await api.purgeFeedback({ project_id, query: queryByIds(replaced) });
  return SAVED;
}
