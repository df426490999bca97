// What the outbox holds: one entry for each piece of work that the server has yet to confirm.
import { z } from 'zod';
import { jsonObject, projectId } from '../../domain/common-schemas.ts';
import { submitItem } from '../../domain/contract/annotate.ts';
import { flagItem } from '../../domain/contract/flags.ts';
import { ruleOnItem } from '../../domain/contract/rulings.ts';
import { newFeedback } from '../../domain/feedback/feedback.ts';
import { extraReason } from '../../domain/queues/revising.ts';

/** Work on the server that an entry would replace, and that the entry's author has not seen. */
const unseenWork = z.object({
  ids: z.array(z.string()),
  /** The answers by scorer ref. */
  answers: jsonObject,
  note: z.string().nullable(),
  skipped: z.boolean(),
  /** Set if the work may be someone else's. */
  author: z.string().optional(),
  saved_at: z.string(),
});
export type UnseenWork = z.infer<typeof unseenWork>;

const status = z.discriminatedUnion('state', [
  z.object({ state: z.literal('waiting') }),
  /** `invalid` means that the work itself is wrong. Other causes, such as lost access, may be temporary. */
  z.object({ state: z.literal('refused'), reason: z.string(), invalid: z.boolean() }),
  z.object({ state: z.literal('conflict'), other: unseenWork }),
  /** The server has saved the work as an extra. The entry stays until its author has been told. */
  z.object({ state: z.literal('extra'), reason: extraReason }),
]);
export type EntryStatus = z.infer<typeof status>;

const common = z.object({
  id: z.string(),
  /** Names the work for its author without the server's help, as in "Item 3 of Review". */
  title: z.string(),
  /**
   * The ids of the work that the author had seen, on the server or in the outbox. The entry may replace only that work.
   */
  seen: z.array(z.string()),
  status,
});

export const entry = z.discriminatedUnion('kind', [
  common.extend({ kind: z.literal('submission'), request: submitItem.request }),
  common.extend({ kind: z.literal('ruling'), request: ruleOnItem.request }),
  common.extend({ kind: z.literal('flag'), request: flagItem.request }),
  common.extend({
    kind: z.literal('call-answers'),
    request: z.object({
      project_id: projectId,
      call_id: z.string(),
      batch: z.array(newFeedback),
      /** The feedback types of which a person has only one answer on a call. */
      unique_types: z.array(z.string()),
    }),
  }),
]);
export type Entry = z.infer<typeof entry>;
export type SubmissionEntry = Extract<Entry, { kind: 'submission' }>;
export type RulingEntry = Extract<Entry, { kind: 'ruling' }>;
export type CallAnswersEntry = Extract<Entry, { kind: 'call-answers' }>;

export const WAITING: EntryStatus = { state: 'waiting' };

/**
 * Identifies the item or call that an entry is about. Entries with the same subject are sent in the order in which they
 * were made.
 */
export function subjectKey({ kind, request }: Entry): string {
  return `${kind} ${'item_id' in request ? request.item_id : `${request.project_id} ${request.call_id}`}`;
}

export function isWaiting({ status }: Entry): boolean {
  return status.state === 'waiting';
}

export function isUnsaved({ status }: Entry): boolean {
  return status.state !== 'extra';
}

/** Lists the submissions that the server does not have yet, oldest first. */
export function unsavedSubmissions(entries: Entry[], queueId: string): SubmissionEntry[] {
  return entries
    .filter((one) => one.kind === 'submission')
    .filter((one) => one.request.queue_id === queueId && isUnsaved(one));
}

/** Whether an entry that is no longer waiting has been revised by a later entry, which replaces it. */
export function isSuperseded(one: Entry, entries: Entry[]): boolean {
  return one.status.state !== 'waiting' && entries.some(({ seen }) => seen.includes(one.id));
}
