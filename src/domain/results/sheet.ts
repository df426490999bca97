import type { Json, JsonObject } from '../json/json.ts';
import { type Question, questionOf } from '../questions/question.ts';
import type { QueueScorer } from '../queues/queue.ts';

/** One annotator's completion or skip of one item. */
export interface SheetWork {
  annotator_id: string;
  annotation_state: 'completed' | 'skipped';
  counted: boolean;
  duration_ms: number | null;
  /** By scorer ref. A scorer that was not answered has no key. */
  answers: JsonObject;
}

export interface Ruling {
  /** Of its feedback row. */
  id: string;
  scorer_ref: string;
  value: Json;
  ruled_by: string;
  ruled_at: string;
}

export interface SheetItem {
  id: string;
  call_id: string;
  position: number;
  work: SheetWork[];
  /** Oldest first. Of those on one scorer, the last stands. */
  rulings: Ruling[];
}

/** What an item's final values are decided from. */
export type Answered = Pick<SheetItem, 'work' | 'rulings'>;

export interface SheetScorer extends QueueScorer {
  question: Question;
}

/** All that has been said of a queue's items. Removed items are not on it. */
export interface Sheet {
  /** In the queue's order, without those that name no valid spec. */
  scorers: SheetScorer[];
  /** By position. */
  items: SheetItem[];
}

export function sheetScorers(scorers: QueueScorer[]): SheetScorer[] {
  return scorers.flatMap((scorer) =>
    scorer.spec ? { ...scorer, question: questionOf(scorer.spec.field_schema) } : [],
  );
}

/** Extras are kept, but decide nothing. */
export function countedAnswers(item: Pick<SheetItem, 'work'>, scorerRef: string): Json[] {
  const values: Json[] = [];
  for (const { counted, answers } of item.work) {
    const value = answers[scorerRef];
    if (counted && value !== undefined) values.push(value);
  }
  return values;
}

export function rulingOn(item: Pick<SheetItem, 'rulings'>, scorerRef: string): Ruling | undefined {
  return item.rulings.findLast((ruling) => ruling.scorer_ref === scorerRef);
}
