import type { readPractice as route } from '../../../domain/contract/gold.ts';
import type { ResponseOf } from '../../../domain/contract/route.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { latestRulings, rulingValuesByScorer } from '../../../domain/results/rulings.ts';
import type { ItemKey } from '../../store/interfaces/item-store.ts';
import type { Context } from '../context.ts';
import { getActiveQueue } from '../queues/queues.ts';
import { loadCarriedRubrics } from '../rubrics/history.ts';
import { loadGold } from './list-gold.ts';

export async function readPractice(context: Context, key: ItemKey): Promise<ResponseOf<typeof route>> {
  const queue = await getActiveQueue(context, key);
  const gold = (await loadGold(context, queue)).get(key.item_id);
  const item = gold?.isPractice ? await context.store.items.read(key) : undefined;
  const { progress, feedback } = await context.store.work.read(key, item ? [item] : []);
  const own = progress.find(({ annotator_id }) => annotator_id === context.user.id);
  if (!gold || own?.annotation_state !== 'completed')
    throw new Refusal(404, 'This is not a practice item that you have completed.');
  const rulings = latestRulings(feedback, await loadCarriedRubrics(context, queue));
  return { values: rulingValuesByScorer(rulings), reason: gold.reason };
}
