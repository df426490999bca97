import type { Json } from '../json/json.ts';
import { decideAsked } from './asked.ts';
import { countedAnswers, findRuling, type SheetItem, type SheetScorer } from './sheet.ts';

/** Returns the counted answers, and the first answer that a manager gave when they added the question. */
export function listAnswersToCount(item: SheetItem, scorer: SheetScorer): Json[] {
  const values = countedAnswers(item, scorer.ref);
  const ruling = findRuling(item, scorer.ref);
  return ruling?.first_answer && decideAsked(item, scorer) !== 'not_asked' ? [...values, ruling.value] : values;
}
