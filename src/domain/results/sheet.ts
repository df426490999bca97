import type { ShownOrder } from '../comparing/shown-order.ts';
import type { Json, JsonObject } from '../json/json.ts';
import type { Suggestions } from '../judges/suggestions.ts';
import { parseQuestion, type Question } from '../questions/question.ts';
import type { QueueScorer } from '../queues/queue.ts';

/** One annotator's completion or skip of one item. */
export interface SheetWork {
  annotator_id: string;
  annotation_state: 'completed' | 'skipped';
  counted: boolean;
  duration_ms: number | null;
  /** By scorer ref. A scorer that was not answered has no key. */
  answers: JsonObject;
  /** These required scorers are unanswered through a change of rubric, which is no fault. */
  later_scorer_refs?: string[];
  shown_order?: ShownOrder;
  /** The suggestions that the annotator saw, by scorer object id. */
  suggestions?: Suggestions;
}

export interface Ruling {
  /** The id of its feedback row. */
  id: string;
  scorer_ref: string;
  value: Json;
  ruled_by: string;
  ruled_at: string;
  /** See `StoredAnswer`. */
  version?: number;
  /** It came with a change of rubric, and is counted among the answers too. */
  first_answer?: true;
}

export interface SheetItem {
  id: string;
  call_id: string;
  position: number;
  work: SheetWork[];
  /** These come oldest first. The last ruling on a scorer is the one that counts. */
  rulings: Ruling[];
  /** Set on a gold item. Only answers to a `scored` one measure people. */
  gold?: 'practice' | 'scored';
}

/** What an item's final values are decided from. */
export type Answered = Pick<SheetItem, 'work' | 'rulings'>;

export interface SheetScorer extends QueueScorer {
  question: Question;
  /** If it has a condition, these are the earlier scorers that decide whether it is asked, in the queue's order. */
  dependsOn?: SheetScorer[];
}

/** A queue's answer sheet: all answers, skips and rulings on its items. Removed items are left out. */
export interface Sheet {
  /** These are in the queue's order. Scorers without a valid spec are left out. */
  scorers: SheetScorer[];
  /** These are ordered by position. */
  items: SheetItem[];
}

export function sheetScorers(scorers: QueueScorer[]): SheetScorer[] {
  const linked: SheetScorer[] = [];
  for (const scorer of scorers) {
    if (!scorer.spec) continue;
    const earlier = linked.find(({ object_id }) => object_id === scorer.condition?.scorer);
    linked.push({
      ...scorer,
      question: parseQuestion(scorer.spec.field_schema),
      ...(earlier && { dependsOn: [...(earlier.dependsOn ?? []), earlier] }),
    });
  }
  return linked;
}

/** Leaves out extra answers, which are stored but count in no result. */
export function countedAnswers(item: Pick<SheetItem, 'work'>, scorerRef: string): Json[] {
  const values: Json[] = [];
  for (const { counted, answers } of item.work) {
    const value = answers[scorerRef];
    if (counted && value !== undefined) values.push(value);
  }
  return values;
}

export function findRuling(item: Pick<SheetItem, 'rulings'>, scorerRef: string): Ruling | undefined {
  return item.rulings.findLast((ruling) => ruling.scorer_ref === scorerRef);
}
