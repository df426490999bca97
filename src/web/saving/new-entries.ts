// Creates outbox entries. Each records the work that its author saw, including earlier entries that the page showed.
import { v7 as uuid } from 'uuid';
import type { NewFeedback } from '../../domain/feedback/feedback.ts';
import type { Item } from '../../domain/queues/item.ts';
import { type CallAnswersEntry, type Entry, type SubmissionEntry, WAITING } from './entry.ts';

type Submitted = Pick<
  SubmissionEntry['request'],
  | 'annotation_state'
  | 'answers'
  | 'shown_order'
  | 'suggestions'
  | 'note'
  | 'duration_ms'
  | 'rubric_version'
  | 'follow_up'
>;

/** `work.based_on` is the id of the submission that the form started from, which may still be among `entries`. */
export function submissionEntry(
  { project_id, queue_id, id: item_id }: Pick<Item, 'project_id' | 'queue_id' | 'id'>,
  work: Submitted & { based_on: string | null },
  title: string,
  entries: Entry[],
): SubmissionEntry {
  const id = uuid();
  const seen =
    work.based_on === null ? [] : [work.based_on, ...(entries.find((one) => one.id === work.based_on)?.seen ?? [])];
  const request = { project_id, queue_id, item_id, submission_id: id, ...work };
  return { kind: 'submission', id, title, seen, status: WAITING, request };
}

export function flagEntry({ project_id, queue_id, id: item_id }: Item, reason: string, title: string): Entry {
  const id = uuid();
  return {
    kind: 'flag',
    id,
    title,
    seen: [],
    status: WAITING,
    request: { project_id, queue_id, item_id, flag_id: id, reason },
  };
}

/** Lists the rows of the answers on this call that the server has yet to confirm. */
export function unsavedCallAnswers(entries: Entry[], projectId: string, callId: string): NewFeedback[] {
  return entries.flatMap(({ kind, request }) =>
    kind === 'call-answers' && request.project_id === projectId && request.call_id === callId ? request.batch : [],
  );
}

/** `shown` holds the call's feedback rows as the page shows them, including unsaved ones. */
export function callAnswersEntry(
  request: CallAnswersEntry['request'],
  shown: Pick<NewFeedback, 'id' | 'feedback_type'>[],
  title: string,
): CallAnswersEntry {
  const seen = shown.flatMap(({ id, feedback_type }) => (id && request.unique_types.includes(feedback_type) ? id : []));
  return { kind: 'call-answers', id: uuid(), title, seen, status: WAITING, request };
}
