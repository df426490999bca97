import type {
  claimItems as claimRoute,
  readHistory as historyRoute,
  releaseClaims as releaseRoute,
} from '../../../domain/contract/annotate.ts';
import type { ParsedRequestOf, ResponseOf } from '../../../domain/contract/route.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { type Context, getActorAndTime } from '../context.ts';
import { loadItemCalls, loadItemDetails, loadOwnCompletions } from '../items/item-details.ts';
import { getActiveQueue } from '../queues/queues.ts';
import { loadEarlierTurns } from '../threads/earlier-turns.ts';

export async function claimItems(
  context: Context,
  request: ParsedRequestOf<typeof claimRoute>,
): Promise<ResponseOf<typeof claimRoute>> {
  const queue = await getActiveQueue(context, request);
  const isCancelled = (): boolean => context.cancelledClaims.has(context.user.id, request.request_id);
  if (isCancelled()) throw cancelledRefusal();
  const { claims, ...availability } = await context.store.work.claim(request, request, getActorAndTime(context));
  const items = claims.map(({ item }) => item);
  if (isCancelled()) {
    await context.store.work.release(request, [...items.map(({ id }) => id), ...request.reclaim], context.user.id);
    throw cancelledRefusal();
  }
  const [getCall, getOwnWork, getEarlierTurns] = await Promise.all([
    loadItemCalls(context, queue, items),
    loadOwnCompletions(context, queue, items),
    loadEarlierTurns(context, queue, items),
  ]);
  return {
    claims: claims.map((claim) => ({
      ...claim,
      call: getCall(claim.item),
      earlier_turns: getEarlierTurns(claim.item),
      work: getOwnWork(claim.item),
    })),
    ...availability,
    queue_updated_at: queue.updated_at,
  };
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
