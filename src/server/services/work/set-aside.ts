import type { setAsideAnswers as route } from '../../../domain/contract/gold.ts';
import type { ParsedRequestOf } from '../../../domain/contract/route.ts';
import { isSetAside } from '../../../domain/queues/queue.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { Context } from '../context.ts';
import { runOnWorker } from '../off-thread/run-on-worker.ts';
import { getActiveQueue } from '../queues/queues.ts';
import { countExtras, updateAllTieBreaks } from '../queues/update-queue.ts';

/** Returns how many completions changed. The steps are in an order that lets an interrupted request be repeated. */
export async function setAsideAnswers(
  context: Context,
  { annotator_id: annotatorId, set_aside: setAside, ...key }: ParsedRequestOf<typeof route>,
): Promise<number> {
  const { store } = context;
  const before = await getActiveQueue(context, key);
  const queue = { ...before, set_aside: { ...before.set_aside, [annotatorId]: setAside } };
  const record = (): Promise<void> => store.queues.update(key, { set_aside: queue.set_aside }, context.now());
  if (setAside) {
    if (!(await store.items.readFacets(key)).annotatorIds.includes(annotatorId))
      throw new Refusal(404, 'This person has no work in this queue.');
    await record();
    await store.work.releaseAllExcept(key, [], annotatorId);
    return store.slots.uncountAnnotator(key, annotatorId);
  }
  if (!isSetAside(before, annotatorId)) return 0;
  // Where someone else has taken the slot meanwhile, the answer stays an extra.
  const extras = await runOnWorker(context, 'findWaitingExtras', queue, context.now(), annotatorId);
  await countExtras(context, queue, extras);
  await record();
  await updateAllTieBreaks(context, queue);
  return extras.length;
}
