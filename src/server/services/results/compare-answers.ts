import type { ShownCall } from '../../../domain/questions/kinds/question-kind.ts';
import { getKind } from '../../../domain/questions/question.ts';
import type { Queue } from '../../../domain/queues/queue.ts';
import { countedAnswers, type SheetItem, type SheetScorer } from '../../../domain/results/sheet.ts';
import { type ComparedItem, compareItem } from '../../../domain/results/similarity.ts';
import { splitIntoChunks } from '../../store/chunks.ts';
import type { Context } from '../context.ts';
import { loadShownCalls } from '../items/shown-calls.ts';

const CALLS_AT_ONCE = 200;

/** Compares each item's answers to the scorers whose kind measures similarity. The result is by scorer ref. */
export async function compareAnswers(
  context: Context,
  queue: Queue,
  items: SheetItem[],
  scorers: SheetScorer[],
): Promise<Map<string, ComparedItem[]>> {
  const measured = scorers.filter(({ question }) => getKind(question).measuring.similarity);
  const needsCalls = measured.some(({ question }) => getKind(question).measuring.similarity?.needsCall);
  const compared = new Map(measured.map(({ ref }): [string, ComparedItem[]] => [ref, []]));
  const comparable = items.filter((item) => measured.some(({ ref }) => countedAnswers(item, ref).length > 1));
  for (const chunk of splitIntoChunks(comparable, CALLS_AT_ONCE)) {
    const callIds = chunk.map(({ call_id }) => call_id);
    const calls = needsCalls
      ? await loadShownCalls(
          context,
          queue,
          await context.store.items.readForCalls(queue.project_id, [queue.id], callIds),
        )
      : new Map<string, ShownCall>();
    for (const scorer of measured) {
      compared
        .get(scorer.ref)
        ?.push(...chunk.flatMap((item) => compareItem(item, scorer, calls.get(item.call_id)) ?? []));
    }
  }
  return compared;
}
