// This file takes a slot without a transaction or a lock.
//
// A request marks its progress row as pending, and reads the item's rows in the next round. It gets one of the N slots
// only if fewer than N other rows hold a slot or are pending. Among any N + 1 requests, the last to write sees all the
// others, so at most N succeed. Where too many are pending, the earlier requests clear the marks of the later ones.
//
// A new row becomes an annotator's record in the same way: only if they have no other row that is a record or pending.
//
// No rule depends on a clock. An expired claim or mark is cleared before its slot is taken, and its owner's next write
// requires that the row is unchanged. Whichever of the two writes comes second sees the first.
import { takesSlot } from '../../../../domain/queues/slots.ts';
import type { ActorAndTime } from '../../interfaces/arguments.ts';
import type { ProgressRow } from './progress.ts';
import { Round, type WorkItem } from './round.ts';

/** The mark of a server that has died keeps others from its slot for this long. */
const PENDING_MS = 10_000;

export const NO_MARK = { pending_turn: '', pending_until: 0 };

export interface Requester extends ActorAndTime {
  /** It names the request in its marks, and is larger for a later request. */
  turn: string;
}

export function isPending({ pending_until }: Pick<ProgressRow, 'pending_until'>): boolean {
  return pending_until > Date.now();
}

/** Takes the requester's marks off these rows. */
export function clearMarks(round: Round, rows: ProgressRow[], { turn }: Requester): void {
  for (const row of rows) if (row.pending_turn === turn) round.change(row, NO_MARK);
}

/** Nobody else can have taken such a row's slot, even if its claim has expired. */
function hasSlot(row: ProgressRow): boolean {
  return row.counted || row.claim_expires_at !== null;
}

/**
 * Returns the row that the requester may change in this round so that it takes a slot. Otherwise the request must try
 * again in the next round, which is of use for `full` only once others have given way. For a change that needs no slot,
 * `slots` is `Infinity`.
 */
export function reserveSlot(
  round: Round,
  requester: Requester,
  item: WorkItem,
  slots: number,
): ProgressRow | 'pending' | 'full' {
  const { userId, turn, now } = requester;
  const rows = round.getRows(item.id);
  const record = round.getRecord(item.id, userId);
  if (record && (slots === Infinity || hasSlot(record))) return record;

  const own = record ? [record] : rows.filter((row) => row.annotator_id === userId);
  const marked = own.find((row) => row.pending_turn === turn);
  const twins = own.filter((row) => row !== marked && row.pending_turn !== '');
  // Of one annotator's requests the latest goes first, since it is often the repeat of one that was cut off.
  const isReplaced = twins.some((row) => isPending(row) && row.pending_turn > turn);
  const rivals = rows.filter((row) => row.annotator_id !== userId && (hasSlot(row) || row.pending_turn !== ''));

  if (!marked) {
    const newcomers = round.listNewlyMarked(item.id);
    const taken = rivals.filter((row) => takesSlot(row, now) || isPending(row)).length + newcomers.length;
    if (taken >= slots || isReplaced || newcomers.includes(userId)) return 'full';
    round.mark(item, requester, { pending_turn: turn, pending_until: Date.now() + PENDING_MS });
    return 'pending';
  }
  if (twins.length === 0 && rivals.length < slots) return marked;

  const behind = rivals.filter((row) => !takesSlot(row, now) && !(isPending(row) && row.pending_turn < turn));
  if (isReplaced || rivals.length - behind.length >= slots) {
    round.change(marked, NO_MARK);
    return 'full';
  }
  behind.sort((a, b) => Number(isPending(a)) - Number(isPending(b)) || b.pending_turn.localeCompare(a.pending_turn));
  for (const row of [...twins, ...behind.slice(0, Math.max(rivals.length - slots + 1, 0))]) {
    round.change(row, { ...NO_MARK, claim_expires_at: null });
  }
  return 'pending';
}
