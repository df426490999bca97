import type { ResponseOf } from '../../../domain/contract/route.ts';
import { type listTagsInUse as route, MOST_TAGS_OFFERED } from '../../../domain/contract/tags.ts';
import { isTagsScorer } from '../../../domain/notes/note-reading.ts';
import { compareTags } from '../../../domain/questions/tag-lists.ts';
import { sum } from '../../../domain/statistics/estimate.ts';
import type { QueueKey } from '../../store/interfaces/queue-store.ts';
import type { Store } from '../../store/store.ts';
import type { Context } from '../context.ts';
import { getActiveQueue } from '../queues/queues.ts';
import { resolveScorers } from '../queues/scorers.ts';

/** A list that took this many uses of tags to count is shared by all annotators for a while. */
export const USES_WORTH_KEEPING = 2000;
const KEPT_MS = 15_000;

const keptLists = new WeakMap<Store, Map<string, { tags: string[]; until: number }>>();

export async function listTagsInUse(context: Context, key: QueueKey): Promise<ResponseOf<typeof route>> {
  const queue = await getActiveQueue(context, key);
  const scorers = (await resolveScorers(context, queue.project_id, queue)).filter(isTagsScorer);
  return {
    scorers: await Promise.all(
      scorers.map(async ({ ref }) => ({ scorer_ref: ref, tags: await loadTags(context, key, ref) })),
    ),
  };
}

/** Call this after erasing, so that no response holds a tag that has left the store. */
export function forgetTagsInUse(store: Store): void {
  keptLists.delete(store);
}

async function loadTags(context: Context, queue: QueueKey, ref: string): Promise<string[]> {
  const now = Date.parse(context.now());
  const kept = keptLists.get(context.store) ?? new Map<string, { tags: string[]; until: number }>();
  keptLists.set(context.store, kept);
  for (const [key, { until }] of kept) if (until <= now) kept.delete(key);
  const key = `${queue.queue_id} ${ref}`;
  const known = kept.get(key);
  if (known) return known.tags;
  const counts = await context.store.notes.countTags(queue, ref, MOST_TAGS_OFFERED);
  // An order by use or by age would say something about other people's answers.
  const tags = counts.map(({ tag }) => tag).sort(compareTags);
  if (sum(counts.map(({ count }) => count)) >= USES_WORTH_KEEPING) kept.set(key, { tags, until: now + KEPT_MS });
  return tags;
}
