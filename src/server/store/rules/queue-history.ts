import { sameJson } from '../../../domain/json/json.ts';
import { parseJson } from '../../../domain/json/json-text.ts';
import { type Queue, sameScorers } from '../../../domain/queues/queue.ts';
import type { GuidelinesChange, QueueEdit, QueueUpdate, RubricChange, ScorerSet } from '../interfaces/queue-store.ts';
import type { Submission } from '../interfaces/work-store.ts';
import { rubricChanged } from '../refusals.ts';

interface HistoryEntries {
  rubric?: RubricChange;
  guidelines?: GuidelinesChange;
}

export function pickScorerSet({
  scorer_refs,
  optional_scorer_refs,
  conditions,
}: Required<ScorerSet>): Required<ScorerSet> {
  return { scorer_refs, optional_scorer_refs, conditions };
}

/** Decides what an update adds to the queue's history. It refuses to replace questions that its author has not seen. */
export function planHistory(queue: Queue, changes: QueueUpdate, now: string, edit?: QueueEdit): HistoryEntries {
  if (!edit) return {};
  const { id, changed_by, carrying } = edit;
  const changed = { ...queue, ...changes };
  const entries: HistoryEntries = {};
  const [before, after] = [pickScorerSet(queue), pickScorerSet(changed)];
  if (carrying ?? !sameJson(before, after)) {
    if (edit.based_on !== queue.rubric_version) throw rubricChanged();
    entries.rubric = { id, version: queue.rubric_version + 1, changed_at: now, changed_by, before, after, carrying };
  }
  if (changed.description !== queue.description)
    entries.guidelines = { changed_at: now, changed_by, before: queue.description, after: changed.description };
  return entries;
}

/** The cast is safe, because the texts are entries that `planHistory` made. */
export function parseHistory<Entry extends RubricChange | GuidelinesChange>(texts: string[]): Entry[] {
  return texts.map((text) => parseJson(text) as unknown as Entry);
}

/**
 * Whether a submission answers scorers that have been replaced without a carry. The changes are needed only if its
 * scorers are not the queue's.
 */
export function isOutdated({ scorerRefs, rubricVersion }: Submission, queue: Queue, changes: RubricChange[]): boolean {
  if (sameScorers(scorerRefs, queue.scorer_refs)) return false;
  if (rubricVersion === undefined) return true;
  return changes.some(
    ({ version, carrying, before, after }) =>
      version > rubricVersion && !carrying && !sameScorers(before.scorer_refs, after.scorer_refs),
  );
}
