import type { NewFeedback } from '../../../domain/feedback/feedback.ts';
import type { Person } from '../../../domain/common-schemas.ts';
import type { AuthoredFeedback } from '../../ui/feedback-groups.ts';

/** The rows of the outbox that the server's list lacks, in the shape that they will have there. */
export function asShownRows(unsaved: NewFeedback[], stored: AuthoredFeedback[], author: Person): AuthoredFeedback[] {
  const blank = { creator: null, runnable_ref: null, call_ref: null, trigger_ref: null, queue_id: null };
  return unsaved
    .filter(({ id }) => !stored.some((row) => row.id === id))
    .map((row) => ({
      ...row,
      ...blank,
      id: row.id ?? '',
      annotation_ref: row.annotation_ref ?? null,
      wb_user_id: author.id,
      author: author.name,
      created_at: '',
    }));
}
