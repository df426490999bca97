// The list of disputed items that a manager works through. Its order is fixed at the start, so that no ruling moves an item.
import type { ResponseOf } from '../../../domain/contract/route.ts';
import type { listDisputes } from '../../../domain/contract/rulings.ts';
import type { ItemRuling } from '../../../domain/results/rulings.ts';
import type { Entry as OutboxEntry } from '../../saving/entry.ts';
import { unsavedRulings } from '../../saving/ruling-entries.ts';

export type Dispute = ResponseOf<typeof listDisputes>['items'][number];

export interface DisputeEntry extends Pick<Dispute, 'id' | 'ruled'> {
  /** It is undefined for an undisputed item that was opened by its link. */
  position?: number;
  /** The rulings after the last save on this page, which the item's own query may not show yet. */
  rulings?: ItemRuling[];
}

export interface DisputeList {
  entries: DisputeEntry[];
  /** The index of the item on screen. At the end of the list it equals the list's length. */
  at: number;
}

/** The server's list as it will be once the outbox's rulings have arrived. A form saves only when no difference is left. */
export function withUnsavedDisputes(disputes: Dispute[], entries: OutboxEntry[]): Dispute[] {
  return disputes.map((dispute) => {
    const last = unsavedRulings(entries, dispute.id).at(-1);
    return last ? { ...dispute, ruled: Object.keys(last.request.values).length > 0 } : dispute;
  });
}

/** Items that have a ruling come before the starting point, so that going back finds them. */
export function createDisputeList(disputes: Dispute[], wantedId: string | null): DisputeList {
  const ruled: DisputeEntry[] = disputes.filter((dispute) => dispute.ruled);
  const isUndisputed = wantedId !== null && !disputes.some(({ id }) => id === wantedId);
  const entries = [
    ...ruled,
    ...(isUndisputed ? [{ id: wantedId, ruled: true }] : []),
    ...disputes.filter((dispute) => !dispute.ruled),
  ];
  return { entries, at: wantedId === null ? ruled.length : entries.findIndex(({ id }) => id === wantedId) };
}

export function goTo(disputeList: DisputeList, at: number): DisputeList {
  return { ...disputeList, at: Math.max(0, Math.min(at, disputeList.entries.length)) };
}

export function updateDisputeEntry(disputeList: DisputeList, id: string, change: Partial<DisputeEntry>): DisputeList {
  return {
    ...disputeList,
    entries: disputeList.entries.map((entry) => (entry.id === id ? { ...entry, ...change } : entry)),
  };
}

/** The index of the next item that awaits a ruling, or else the end of the list. */
export function findNextUnruled({ entries }: DisputeList, after: number): number {
  const at = entries.findIndex((entry, index) => index > after && !entry.ruled);
  return at < 0 ? entries.length : at;
}

export function countDisputes({ entries }: DisputeList): { total: number; open: number } {
  const disputes = entries.filter(({ position }) => position !== undefined);
  return { total: disputes.length, open: disputes.filter(({ ruled }) => !ruled).length };
}
