import { hasConditions, keepAskedAnswers } from '../../../domain/queues/conditions.ts';
import { type Queue, toQueueKey } from '../../../domain/queues/queue.ts';
import { readAnswerValue } from '../../../domain/results/item-answers.ts';
import { type Sheet, type SheetItem, sheetScorers } from '../../../domain/results/sheet.ts';
import { collectStrayAnswers } from '../../../domain/rubrics/stored-answers.ts';
import type { Services } from '../context.ts';
import { loadGold } from '../gold/list-gold.ts';
import { resolveScorers } from '../queues/scorers.ts';
import { loadCarriedRubrics } from '../rubrics/history.ts';
import { forEachCompletion, readStoredSheet } from '../rubrics/stored-sheet.ts';
import { assembleItems } from './assemble-items.ts';

/**
 * The queue's answer sheet, with all its scorers or `only` those refs. Its time grows with the queue, so a server calls
 * it from one of `threadOperations`.
 */
export async function readSheet(services: Services, queue: Queue, only = queue.scorer_refs): Promise<Sheet> {
  const all = sheetScorers(await resolveScorers(services, queue.project_id, queue));
  const scorers = all.filter(({ ref }) => only.includes(ref));
  const needed = all.filter((one) => scorers.some((scorer) => scorer === one || scorer.dependsOn?.includes(one)));
  const items = await readSheetItems(
    services,
    queue,
    needed.map(({ ref }) => ref),
  );
  if (hasConditions(queue))
    for (const { work } of items) for (const one of work) one.answers = keepAskedAnswers(needed, one.answers);
  const gold = await loadGold(services, queue);
  for (const item of gold.size > 0 ? items : []) {
    const marked = gold.get(item.id);
    if (marked) item.gold = marked.isPractice ? 'practice' : 'scored';
  }
  return { scorers, items };
}

export async function listRuledItemIds(services: Services, queue: Queue): Promise<string[]> {
  const items = await readSheetItems(services, queue, []);
  return items.filter(({ rulings }) => rulings.length > 0).map(({ id }) => id);
}

/**
 * Reads the items with their answers to these scorers, which need not be the queue's present ones. After a change of
 * rubric, answers and rulings are read under the present one, and the answers to its other scorers come too.
 */
export async function readSheetItems(services: Services, queue: Queue, scorerRefs: string[]): Promise<SheetItem[]> {
  const rubrics = scorerRefs.length > 0 ? await loadCarriedRubrics(services, queue) : undefined;
  if (!rubrics) {
    return assembleItems(
      await services.store.work.readAnswerSheet(toQueueKey(queue), scorerRefs),
      (work, ref, payload) => {
        work.answers[ref] = readAnswerValue(payload);
      },
    );
  }
  const sheet = await readStoredSheet(services, queue, rubrics, { moreRefs: scorerRefs });
  const asksForStrays = scorerRefs.some((ref) => !queue.scorer_refs.includes(ref));
  forEachCompletion(sheet, rubrics, ({ work, stored, carried: { answers, later } }) => {
    work.answers = asksForStrays ? { ...collectStrayAnswers(rubrics, stored), ...answers } : answers;
    if (later.length > 0) work.later_scorer_refs = later;
  });
  return sheet.items;
}
