import { useEffect, useState } from 'react';
import type { GuidelinesVersion, Rubric } from '../../../../domain/rubrics/rubric.ts';
import { readSeenVersions, writeSeenVersions } from '../local-state.ts';

export interface QueueHistory {
  versions: Rubric[];
  guidelines: GuidelinesVersion[];
}

export interface UnseenChanges {
  /** The version that the annotator last saw, and all since. */
  rubrics: Rubric[];
  guidelines: { before: string; after: string } | undefined;
}

/** Finds what has changed since the annotator last finished an item in this browser. On a first visit, nothing has. */
export function useUnseenChanges(
  userId: string,
  queueId: string,
  { versions, guidelines }: QueueHistory,
): { unseen: UnseenChanges | undefined; markSeen: () => void } {
  const latest = { rubrics: versions.length, guidelines: guidelines.length };
  const [seen, setSeen] = useState(() => readSeenVersions(userId, queueId) ?? latest);
  useEffect(() => writeSeenVersions(userId, queueId, seen), [userId, queueId, seen]);
  if (seen.rubrics >= latest.rubrics && seen.guidelines >= latest.guidelines)
    return { unseen: undefined, markSeen: () => undefined };
  const after = guidelines.at(-1)?.description ?? '';
  const before = guidelines[seen.guidelines - 1]?.description ?? after;
  return {
    unseen: { rubrics: versions.slice(seen.rubrics - 1), guidelines: before === after ? undefined : { before, after } },
    markSeen: () => setSeen(latest),
  };
}
