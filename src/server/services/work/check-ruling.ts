import type { JsonObject } from '../../../domain/json/json.ts';
import { describeUnasked } from '../../../domain/queues/condition-fault.ts';
import { hasConditions } from '../../../domain/queues/conditions.ts';
import type { Item } from '../../../domain/queues/item.ts';
import type { Queue } from '../../../domain/queues/queue.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { decideAsked } from '../../../domain/results/asked.ts';
import { toAnswered } from '../../../domain/results/item-answers.ts';
import { rulingValuesByScorer, toDraftRulings } from '../../../domain/results/rulings.ts';
import { sheetScorers } from '../../../domain/results/sheet.ts';
import type { Context } from '../context.ts';
import { loadItemDetails } from '../items/item-details.ts';
import { resolveScorers } from '../queues/scorers.ts';

/** Refuses a ruling on a question that would not apply to the item after this change. */
export async function checkRulingsAreAsked(
  context: Context,
  queue: Queue,
  item: Item,
  { values, withdraw }: { values: JsonObject; withdraw: string[] },
): Promise<void> {
  const [detail] = hasConditions(queue) ? await loadItemDetails(context, queue, [item]) : [];
  if (!detail) return;
  const scorers = sheetScorers(await resolveScorers(context, queue.project_id, queue));
  const standing = rulingValuesByScorer(detail.rulings.filter(({ scorer_ref }) => !withdraw.includes(scorer_ref)));
  const after = toAnswered({ work: detail.work, rulings: toDraftRulings({ ...standing, ...values }) });
  const unasked = scorers.find((scorer) => scorer.ref in values && decideAsked(after, scorer) === 'not_asked');
  if (unasked) throw new Refusal(400, describeUnasked(scorers, unasked), { scorer_ref: unasked.ref });
}
