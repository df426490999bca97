import type { ResponseOf } from '../../../domain/contract/route.ts';
import type { listDisputes as route } from '../../../domain/contract/rulings.ts';
import type { Queue } from '../../../domain/queues/queue.ts';
import { awaitsRuling } from '../../../domain/results/asked.ts';
import { scorersNeedingRuling } from '../../../domain/results/rulings.ts';
import { findRuling } from '../../../domain/results/sheet.ts';
import type { Services } from '../context.ts';
import { requireScorerRef } from '../queues/scorers.ts';
import { readSheet } from './read-sheet.ts';

export async function listDisputes(
  services: Services,
  queue: Queue,
  only: string | null,
): Promise<ResponseOf<typeof route>> {
  const sheet = await readSheet(services, queue, only === null ? undefined : [requireScorerRef(queue, only)]);
  const items = sheet.items.flatMap((item) => {
    const disputed = scorersNeedingRuling(item, sheet.scorers, only);
    // A ruling stands even after people have come to agree, so it must stay within reach.
    if (disputed.length === 0 && !sheet.scorers.some(({ ref }) => findRuling(item, ref))) return [];
    return { id: item.id, position: item.position, ruled: !disputed.some((scorer) => awaitsRuling(item, scorer)) };
  });
  return { items };
}
