// A claim request has three steps: it renews the annotator's live claims, takes back the expired ones that the page
// asks for, and claims new items until the annotator holds the requested number.
import type { Queue } from '../../../domain/queues/queue.ts';
import { secondsAfter } from '../../../domain/time.ts';
import type { ClaimRequest, ClaimResult } from '../interfaces/work-store.ts';

export function getClaimExpiry(queue: Pick<Queue, 'claim_timeout_seconds'>, now: string): string {
  return secondsAfter(now, queue.claim_timeout_seconds);
}

/** Returns the items that the page asks to have back, and whose claims could not simply be renewed. */
export function listItemsToReclaim({ reclaim = [] }: ClaimRequest, renewedIds: string[]): string[] {
  return [...new Set(reclaim)].filter((id) => !renewedIds.includes(id));
}

interface NewClaimsPlan {
  /** These items are already claimed, and come first in the response. */
  heldIds: string[];
  /** These items must not be claimed anew, and do not count as available. */
  excludedIds: string[];
  newCount: number;
}

/** `claimedIds` are the renewed and reclaimed items. An excluded one keeps its claim, but is not in the response. */
export function planNewClaims({ count, exclude }: ClaimRequest, claimedIds: string[]): NewClaimsPlan {
  const heldIds = claimedIds.filter((id) => !exclude.includes(id));
  return { heldIds, excludedIds: [...heldIds, ...exclude], newCount: Math.max(count - heldIds.length, 0) };
}

/** Reports the items that could not be reclaimed, and whether the annotator has finished each of them. */
export function listLostClaims(
  wantedIds: string[],
  reclaimedIds: string[],
  isFinished: (itemId: string) => boolean,
): ClaimResult['lost'] {
  return wantedIds
    .filter((id) => !reclaimedIds.includes(id))
    .map((id) => ({ item_id: id, finished_by_me: isFinished(id) }));
}
