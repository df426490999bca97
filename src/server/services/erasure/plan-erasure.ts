import type { ErasedCounts, RemainingCopy } from '../../../domain/contract/calls.ts';
import {
  ANSWER_PREFIX,
  JUDGE_FAILURE_TYPE,
  JUDGE_PREFIX,
  NOTE_TYPE,
  RULING_TYPE,
} from '../../../domain/feedback/feedback.ts';
import { parseCallId } from '../../../domain/refs.ts';
import type { CallRecords } from '../../store/interfaces/erasure-store.ts';
import type { Context } from '../context.ts';
import { type AttachmentPlan, planAttachments } from './attachments.ts';
import { CopySearch } from './copy-search.ts';
import { findSavedRows } from './saved-rows.ts';
import { findTextCopies } from './text-copies.ts';

export interface ErasurePlan extends AttachmentPlan {
  /** This includes unknown ids, because feedback may arrive before its call. */
  callIds: string[];
  /** These are the digests of the calls' rows in datasets that Heddle saved. */
  savedRows: string[];
  counts: ErasedCounts;
  remaining: RemainingCopy[];
}

export async function planErasure(context: Context, projectId: string, givenIds: string[]): Promise<ErasurePlan> {
  const { known, callIds, records } = await findCalls(context, projectId, givenIds);
  const savedRows = await findSavedRows(context, projectId, callIds);
  const search = new CopySearch(context, projectId, callIds, savedRows);
  const attachments = await planAttachments(context, search, records.attachments);
  const copies = [...attachments.remaining, ...(await findTextCopies(context, search))];
  return {
    ...attachments,
    callIds,
    savedRows,
    counts: {
      calls: known,
      items: records.items,
      ...countFeedback(records),
      submissions: records.submissions,
      files: attachments.files.length,
      dataset_rows: savedRows.length,
    },
    remaining: [...new Map(copies.map((copy) => [`${copy.kind} ${copy.id}`, copy])).values()],
  };
}

/**
 * A judge's own call holds the text that it scored, so it is erased too, unless the scored call is one of its
 * descendants.
 */
async function findCalls(
  { store: { erasure } }: Context,
  projectId: string,
  givenIds: string[],
): Promise<{ known: number; callIds: string[]; records: CallRecords }> {
  const findFamily = (ids: string[]): Promise<string[]> =>
    erasure.findWithDescendants(projectId, ids, { deletedToo: true });
  const family = new Set(await findFamily(givenIds));
  const scored = new Set([...givenIds, ...family]);
  const records = await erasure.readRecords(projectId, [...scored]);
  const judgeIds = records.feedback.flatMap(({ feedback_type: type, call_ref: ref }) =>
    type.startsWith(JUDGE_PREFIX) || type === JUDGE_FAILURE_TYPE ? (parseCallId(projectId, ref) ?? []) : [],
  );
  for (const judgeId of new Set(judgeIds.filter((id) => !scored.has(id)))) {
    const ids = await findFamily([judgeId]);
    if (!ids.some((id) => scored.has(id))) for (const id of ids) family.add(id);
  }
  const callIds = [...new Set([...scored, ...family])];
  const hasJudges = callIds.length > scored.size;
  return { known: family.size, callIds, records: hasJudges ? await erasure.readRecords(projectId, callIds) : records };
}

type FeedbackCount = 'answers' | 'notes' | 'rulings' | 'scores' | 'other_feedback';

function countFeedback({ feedback }: CallRecords): Record<FeedbackCount, number> {
  const counts = { answers: 0, notes: 0, rulings: 0, scores: 0, other_feedback: 0 };
  for (const { feedback_type: type, rows } of feedback) counts[classifyFeedback(type)] += rows;
  return counts;
}

function classifyFeedback(type: string): FeedbackCount {
  if (type.startsWith(ANSWER_PREFIX)) return 'answers';
  if (type.startsWith(JUDGE_PREFIX)) return 'scores';
  if (type === NOTE_TYPE) return 'notes';
  return type === RULING_TYPE ? 'rulings' : 'other_feedback';
}
