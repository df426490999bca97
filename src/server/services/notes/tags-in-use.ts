import type { ResponseOf } from '../../../domain/contract/route.ts';
import { type listTagsInUse as route, MOST_TAGS_OFFERED } from '../../../domain/contract/tags.ts';
import { isTagsScorer } from '../../../domain/notes/note-reading.ts';
import { compareTags, listTags } from '../../../domain/questions/tag-lists.ts';
import { mapValue } from '../../../domain/rubrics/carry.ts';
import type { Rubric } from '../../../domain/rubrics/rubric.ts';
import { sum } from '../../../domain/statistics/estimate.ts';
import type { QueueKey } from '../../store/interfaces/queue-store.ts';
import type { Store } from '../../store/store.ts';
import type { Context } from '../context.ts';
import { getActiveQueue } from '../queues/queues.ts';
import { resolveScorers } from '../queues/scorers.ts';
import { loadCarriedRubrics } from '../rubrics/history.ts';

/** A list that took this many uses of tags to count is shared by all annotators for a while. */
export const USES_WORTH_KEEPING = 2000;
const KEPT_MS = 15_000;

const keptLists = new WeakMap<Store, Map<string, { tags: string[]; until: number }>>();

export async function listTagsInUse(context: Context, key: QueueKey): Promise<ResponseOf<typeof route>> {
  const queue = await getActiveQueue(context, key);
  const scorers = (await resolveScorers(context, queue.project_id, queue)).filter(isTagsScorer);
  const rubrics = (await loadCarriedRubrics(context, queue)) ?? [];
  return {
    scorers: await Promise.all(
      scorers.map(async ({ ref, object_id }) => ({
        scorer_ref: ref,
        // An order by use or by age would say something about other people's answers.
        tags: carryTags(rubrics, object_id, await loadTags(context, key, ref)).sort(compareTags),
      })),
    ),
  };
}

/** Call this after erasing, so that no response holds a tag that has left the store. */
export function forgetTagsInUse(store: Store): void {
  keptLists.delete(store);
}

/** A tag that a change of rubric renamed or merged is offered under its new name alone. */
function carryTags(rubrics: Rubric[], objectId: string, stored: string[]): string[] {
  let tags = [...stored];
  for (const { scorers, carry } of rubrics) {
    const mappings = carry[scorers.find(({ object_id }) => object_id === objectId)?.ref ?? ''];
    if (mappings) tags = listTags(tags.map((tag) => mapValue(tag, mappings) ?? null));
  }
  return tags;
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
  const tags = counts.map(({ tag }) => tag);
  if (sum(counts.map(({ count }) => count)) >= USES_WORTH_KEEPING) kept.set(key, { tags, until: now + KEPT_MS });
  return tags;
}
