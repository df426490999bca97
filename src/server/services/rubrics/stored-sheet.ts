// The answer sheet of a queue whose rubric has changed. Its time grows with the queue, so it is read on a thread.
import { type Queue, toQueueKey } from '../../../domain/queues/queue.ts';
import { carryRulings } from '../../../domain/results/rulings.ts';
import type { SheetItem, SheetWork } from '../../../domain/results/sheet.ts';
import type { StoredAnswer } from '../../../domain/rubrics/carry.ts';
import { cacheCarriedCompletions } from '../../../domain/rubrics/completion-cache.ts';
import type { CarriedCompletion } from '../../../domain/rubrics/follow-ups.ts';
import { listScorerRefs, type Rubric } from '../../../domain/rubrics/rubric.ts';
import { toStoredAnswer } from '../../../domain/rubrics/stored-answers.ts';
import type { Services } from '../context.ts';
import { assembleItems } from '../results/assemble-items.ts';

export interface StoredSheet {
  /** Their rulings are read under the last rubric. Their work has no answers. */
  items: SheetItem[];
  answers: Map<SheetWork, StoredAnswer[]>;
  removedIds: Set<string>;
}

export interface SheetCompletion {
  item: SheetItem;
  work: SheetWork;
  /** Whether it counts, and its item is in the queue. */
  isActive: boolean;
  stored: StoredAnswer[];
  carried: CarriedCompletion;
}

export async function readStoredSheet(
  { store }: Services,
  queue: Queue,
  rubrics: readonly Rubric[],
  { moreRefs = [], withRemoved = false }: { moreRefs?: string[]; withRemoved?: boolean },
): Promise<StoredSheet> {
  const refs = [...new Set([...rubrics.flatMap(listScorerRefs), ...moreRefs])];
  const columns = await store.work.readAnswerSheet(toQueueKey(queue), refs, withRemoved);
  // Of two answers to one question, that to the later scorer must come last.
  columns.answers.sort((a, b) => refs.indexOf(a.scorer_ref) - refs.indexOf(b.scorer_ref));
  const answers = new Map<SheetWork, StoredAnswer[]>();
  const items = assembleItems(columns, (work, ref, payload) => {
    const own = answers.get(work);
    if (own) own.push(toStoredAnswer(ref, payload));
    else answers.set(work, [toStoredAnswer(ref, payload)]);
  });
  for (const item of items) if (item.rulings.length > 0) item.rulings = carryRulings(rubrics, item.rulings);
  return { items, answers, removedIds: new Set(columns.removedIds) };
}

export function forEachCompletion(
  { items, answers, removedIds }: StoredSheet,
  rubrics: readonly Rubric[],
  visit: (completion: SheetCompletion) => void,
): void {
  const carryCompletion = cacheCarriedCompletions(rubrics);
  for (const item of items) {
    const ruledRefs = item.rulings.map(({ scorer_ref }) => scorer_ref);
    for (const work of item.work) {
      if (work.annotation_state !== 'completed') continue;
      const stored = answers.get(work) ?? [];
      visit({
        item,
        work,
        isActive: work.counted && !removedIds.has(item.id),
        stored,
        carried: carryCompletion(stored, ruledRefs),
      });
    }
  }
}
