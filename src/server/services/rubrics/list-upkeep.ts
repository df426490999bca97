// A server may die between a change of rubric and the listing of its follow-ups. The next request that reads the list
// notices, and has it finished.
import type { ResponseOf } from '../../../domain/contract/route.ts';
import type { changeRubric } from '../../../domain/contract/rubric.ts';
import { type Queue, toQueueKey } from '../../../domain/queues/queue.ts';
import type { Store } from '../../store/store.ts';
import type { Context, Services } from '../context.ts';
import { runOnWorker } from '../off-thread/run-on-worker.ts';
import { getActiveQueue } from '../queues/queues.ts';
import type { RubricRequest } from './plan-rubric.ts';

/** This is the listing that this process is doing for each queue id. */
const listings = new WeakMap<Store, Map<string, Promise<unknown>>>();

function trackListing<Result>({ store }: Services, queueId: string, work: Promise<Result>): Promise<Result> {
  const running = listings.get(store) ?? new Map<string, Promise<unknown>>();
  listings.set(store, running.set(queueId, work));
  return work.finally(() => running.get(queueId) === work && running.delete(queueId));
}

export async function changeRubricOnWorker(
  context: Context,
  request: RubricRequest,
): Promise<ResponseOf<typeof changeRubric>> {
  // A change that waits for the thread must not replace one that is made meanwhile.
  const based_on = request.based_on ?? (await getActiveQueue(context, request)).rubric_version;
  const work = runOnWorker(context, 'changeRubric', context.user, { ...request, based_on });
  return request.dry_run ? work : trackListing(context, request.queue_id, work);
}

/** If the list is behind the queue's rubric, returns the listing that will bring it up to date. That never rejects. */
export async function resumeListing(
  services: Services,
  queue: Queue,
): Promise<{ finished: Promise<unknown> } | undefined> {
  if ((await services.store.followUps.readListedVersion(toQueueKey(queue))) >= queue.rubric_version) return undefined;
  const running = listings.get(services.store)?.get(queue.id);
  if (running) return { finished: running.catch(() => undefined) };
  const work = trackListing(services, queue.id, runOnWorker(services, 'finishFollowUpList', queue));
  return {
    finished: work.catch((error: unknown) => services.log.error({ err: error }, 'Follow-ups could not be listed.')),
  };
}
