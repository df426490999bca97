import type { QueueStats } from '../../../domain/queues/queue.ts';
import type { Context } from '../context.ts';
import { findReachable } from './effects.ts';
import { resumeListing } from './list-upkeep.ts';

/** Adds the outstanding follow-ups to the stats of the queues that have some. Those nobody can answer are left out. */
export async function addFollowUpStats(
  context: Context,
  projectId: string,
  stats: QueueStats[],
): Promise<QueueStats[]> {
  const { store } = context;
  const workedIds = stats.filter((row) => row.completed_items > 0).map((row) => row.queue_id);
  const changedIds = workedIds.length > 0 ? await store.queues.findWithRubricChanges(projectId, workedIds) : [];
  const withFollowUps = stats.map(async (row) => {
    const key = { project_id: projectId, queue_id: row.queue_id };
    const queue = changedIds.includes(row.queue_id) ? await store.queues.read(key) : undefined;
    if (!queue) return row;
    // Annotators read the stats too, so they do not wait for the listing.
    await resumeListing(context, queue);
    const tallies = (await store.followUps.count(key)).filter(({ due, skipped }) => due + skipped > 0);
    const reachable = await findReachable(
      context,
      queue,
      tallies.map(({ annotator_id }) => annotator_id),
    );
    const outstanding = tallies
      .filter(({ annotator_id }) => reachable.has(annotator_id))
      .reduce((sum, { due, skipped }) => sum + due + skipped, 0);
    const own = tallies.find(({ annotator_id }) => annotator_id === context.user.id);
    return {
      ...row,
      ...(outstanding > 0 && { follow_ups: outstanding }),
      ...(own && { my_follow_ups: own.due + own.skipped }),
    };
  });
  return Promise.all(withFollowUps);
}
