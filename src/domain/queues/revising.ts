// The rules that stop a submission from replacing work that its author has not seen.
import { z } from 'zod';
import type { ProgressState } from './item.ts';

/** The stand-in submission id of a completion or skip made through Weave's progress route, which has no submissions. */
export const NO_SUBMISSION = 'no-submission';

/** The `error_code` of the 409 that answers a submission or a ruling which would replace unseen work. */
export const UNSEEN_WORK = 'UNSEEN_WORK';

export interface LastSubmission {
  annotation_state: ProgressState;
  /** The annotator's latest submission on the item, even if its work has since been cleared by reopening a skip. */
  last_submission_id: string | null;
}

/** Returns the id on which a revision of this record must be based, or null if the record holds no work. */
export function currentSubmissionId(record: LastSubmission | undefined): string | null {
  if (!record || record.annotation_state === 'in_progress') return null;
  return record.last_submission_id ?? NO_SUBMISSION;
}

/** A submission without `basedOn` replaces whatever is there. */
export function hasUnseenWork(record: LastSubmission | undefined, basedOn: string | null | undefined): boolean {
  const standing = currentSubmissionId(record);
  return basedOn !== undefined && standing !== null && standing !== basedOn;
}

/** Why a completion was kept as an extra. */
export const extraReason = z.enum(['no_slot', 'questions_changed', 'removed', 'set_aside']);
export type ExtraReason = z.infer<typeof extraReason>;
