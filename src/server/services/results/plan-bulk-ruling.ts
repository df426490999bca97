import { type Json, sameJson } from '../../../domain/json/json.ts';
import { getKind } from '../../../domain/questions/question.ts';
import type { Queue } from '../../../domain/queues/queue.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { decideAsked } from '../../../domain/results/asked.ts';
import { getSheetScorer } from '../../../domain/results/selection.ts';
import { findRuling } from '../../../domain/results/sheet.ts';
import type { Services } from '../context.ts';
import { readSheet } from './read-sheet.ts';

interface BulkRulingPlan {
  changing: { id: string; call_id: string }[];
  unchanged: number;
  left_out: number;
}

/** Finds which of these items one ruling would change. */
export async function planBulkRuling(
  services: Services,
  queue: Queue,
  itemIds: string[],
  scorerRef: string,
  value: Json,
): Promise<BulkRulingPlan> {
  const sheet = await readSheet(services, queue, [scorerRef]);
  const scorer = getSheetScorer(sheet, scorerRef);
  if (getKind(scorer.question).checking.findFaultInCall)
    throw new Refusal(400, `An answer to "${scorer.object_id}" points into its call, so it cannot fit many items.`);
  const wanted = new Set(itemIds);
  const fitting = sheet.items.filter(
    (item) =>
      wanted.has(item.id) &&
      item.work.some(({ annotation_state }) => annotation_state === 'completed') &&
      decideAsked(item, scorer) !== 'not_asked',
  );
  const changing = fitting.filter((item) => !sameJson(findRuling(item, scorerRef)?.value, value));
  return {
    changing: changing.map(({ id, call_id }) => ({ id, call_id })),
    unchanged: fitting.length - changing.length,
    left_out: wanted.size - fitting.length,
  };
}
