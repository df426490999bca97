import { type Entry, unsavedSubmissions } from '../../../saving/entry.ts';
import { type OwnWork, type OpenItem, withFollowUp } from './flow.ts';

/** What the annotator last submitted for an item: the server's record, with the outbox laid over it. */
export function lastSubmitted({ item, work }: OpenItem, entries: Entry[]): OwnWork | undefined {
  const unsaved = unsavedSubmissions(entries, item.queue_id).findLast(({ request }) => request.item_id === item.id);
  if (!unsaved) return work;
  const { submission_id, annotation_state, answers, note, rubric_version, follow_up } = unsaved.request;
  const given = {
    submission_id,
    annotation_state,
    answers: answers ?? {},
    note: note ?? null,
    rubric_version: rubric_version ?? undefined,
  };
  return follow_up ? withFollowUp(work, given) : given;
}
