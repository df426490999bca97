import type {
  claimItems as claimRoute,
  readHistory as historyRoute,
  releaseClaims as releaseRoute,
} from '../../../domain/contract/annotate.ts';
import type { ParsedRequestOf, ResponseOf } from '../../../domain/contract/route.ts';
import { isSetAside, type Queue } from '../../../domain/queues/queue.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { mayHaveFollowUps } from '../../../domain/rubrics/follow-ups.ts';
import type { QueueKey } from '../../store/interfaces/queue-store.ts';
import type { ClaimRequest } from '../../store/interfaces/work-store.ts';
import { getClaimExpiry } from '../../store/rules/claims.ts';
import type { Context } from '../context.ts';
import { hideGoldInItem } from '../gold/hide-gold.ts';
import { type ClaimsWithGold, claimWithGold } from '../gold/serve-gold.ts';
import { loadItemCalls, loadItemDetails, loadOwnCompletions } from '../items/item-details.ts';
import { loadSuggestions } from '../judges/serve-suggestions.ts';
import { getActiveQueue } from '../queues/queues.ts';
import { loadCarriedRubrics } from '../rubrics/history.ts';
import { resumeListing } from '../rubrics/list-upkeep.ts';
import { findFollowUps, NO_FOLLOW_UPS, type ServedFollowUps } from '../rubrics/serve-follow-ups.ts';
import { loadEarlierTurns } from '../threads/earlier-turns.ts';

export async function claimItems(
  context: Context,
  request: ParsedRequestOf<typeof claimRoute>,
): Promise<ResponseOf<typeof claimRoute>> {
  const queue = await getActiveQueue(context, request);
  const isCancelled = (): boolean => context.cancelledClaims.has(context.user.id, request.request_id);
  if (isCancelled()) throw cancelledRefusal();
  if (isSetAside(queue, context.user.id))
    throw new Refusal(409, 'A manager has set your answers in this queue aside, so you are served no items.');
  const { followUps, claims, practiceIds, ...availability } = await claimAfterFollowUps(context, queue, request);
  const claimed = claims.map(({ item }) => item);
  const items = [...followUps.served.map(({ item }) => item), ...claimed];
  if (isCancelled()) {
    await context.store.work.release(request, [...claimed.map(({ id }) => id), ...request.reclaim], context.user.id);
    throw cancelledRefusal();
  }
  const [getCall, getOwnWork, getEarlierTurns, getSuggestions] = await Promise.all([
    loadItemCalls(context, queue, items),
    loadOwnCompletions(context, queue, claimed),
    loadEarlierTurns(context, queue, items),
    loadSuggestions(context, queue, claimed),
  ]);
  const expires_at = getClaimExpiry(queue, context.now());
  const served = [
    ...followUps.served.map(({ item, work }) => ({ item, expires_at, work, ask: work.ask })),
    ...claims.map((claim) => ({
      ...claim,
      work: getOwnWork(claim.item),
      ...(practiceIds.includes(claim.item.id) && { practice: true as const }),
    })),
  ];
  return {
    claims: served.map((claim) => ({
      ...claim,
      item: hideGoldInItem(context, queue, claim.item, claim.work?.annotation_state ?? 'in_progress'),
      call: getCall(claim.item),
      earlier_turns: getEarlierTurns(claim.item),
      suggestions: claim.work || practiceIds.includes(claim.item.id) ? undefined : getSuggestions(claim.item),
    })),
    ...availability,
    available: availability.available + followUps.available,
    skipped_by_me: availability.skipped_by_me + followUps.skipped,
    follow_ups: followUps.due,
    rubric_version: queue.rubric_version,
    queue_updated_at: queue.updated_at,
  };
}

async function claimAfterFollowUps(
  context: Context,
  queue: Queue,
  request: QueueKey & ClaimRequest,
): Promise<ClaimsWithGold & { followUps: ServedFollowUps }> {
  const claimBeside = async (followUps: ServedFollowUps): Promise<ClaimsWithGold & { followUps: ServedFollowUps }> => {
    const count = Math.max(request.count - followUps.served.length, 0);
    const reclaim = request.reclaim?.filter((id) => !followUps.knownIds.includes(id));
    const rest = { count, exclude: request.exclude, reclaim };
    return { ...(await claimWithGold(context, queue, rest)), followUps };
  };
  if (!mayHaveFollowUps(await loadCarriedRubrics(context, queue))) return claimBeside(NO_FOLLOW_UPS);
  const [listing, followUps] = await Promise.all([
    resumeListing(context, queue),
    findFollowUps(context, queue, request),
  ]);
  const result = await claimBeside(followUps);
  // Nobody waits for the list while there is work for them, but they must not be told too early that there is none.
  if (!listing || request.count === 0 || result.claims.length + followUps.served.length > 0) return result;
  await listing.finished;
  return claimBeside(await findFollowUps(context, queue, request));
}

export async function reopenSkips(context: Context, key: QueueKey): Promise<number> {
  const { store, user } = context;
  const queue = await getActiveQueue(context, key);
  const followUps = queue.rubric_version > 1 ? await store.followUps.reopenSkips(key, user.id) : 0;
  return followUps + (await store.work.reopenSkips(key, user.id));
}

function cancelledRefusal(): Refusal {
  return new Refusal(409, 'This claim request was cancelled.');
}

export function releaseClaims(
  { store, user, cancelledClaims }: Context,
  request: ParsedRequestOf<typeof releaseRoute>,
): Promise<number> {
  if (request.cancel_request_id === undefined) return store.work.release(request, request.item_id, user.id);
  // The cancellation is recorded first. The claim is then either stored before the release, or sees the cancellation
  // and releases itself.
  cancelledClaims.add(user.id, request.cancel_request_id);
  return store.work.releaseAllExcept(request, request.keep, user.id);
}

export async function readHistory(
  context: Context,
  request: ParsedRequestOf<typeof historyRoute>,
): Promise<ResponseOf<typeof historyRoute>> {
  const queue = await getActiveQueue(context, request);
  const page = { beforeItemId: request.before_item_id ?? null, limit: request.limit };
  const details = await loadItemDetails(
    context,
    queue,
    await context.store.work.readHistory(request, context.user.id, page),
  );
  const getEarlierTurns = await loadEarlierTurns(
    context,
    queue,
    details.map(({ item }) => item),
  );
  const entries = details.flatMap(({ item, call, work }) =>
    work
      .filter(({ annotator }) => annotator.id === context.user.id)
      .map((own) => ({ item, call, earlier_turns: getEarlierTurns(item), work: own })),
  );
  return { entries };
}
