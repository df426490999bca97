import type { Json } from '../json/json.ts';
import { answerKey, getKind, type Question } from '../questions/question.ts';
import { type Answered, countedAnswers, findRuling, type SheetItem, type SheetScorer } from './sheet.ts';

/** `unresolved` is a tie that awaits a ruling. */
export type Final =
  | { source: 'ruling' | 'majority' | 'median'; value: Json }
  | { source: 'unresolved' | 'unanswered'; value?: undefined };

type Scorer = Pick<SheetScorer, 'ref' | 'question'>;

/** Returns the ruling if there is one, and otherwise the counted answers merged as their kind of question says. */
export function finalValue(item: Answered, { ref, question }: Scorer): Final {
  const ruling = findRuling(item, ref);
  if (ruling) return { source: 'ruling', value: ruling.value };
  const values = countedAnswers(item, ref);
  if (values.length === 0) return { source: 'unanswered' };
  const { merging } = getKind(question);
  const value = merging.merge(question, values);
  return value === undefined ? { source: 'unresolved' } : { source: merging.method, value };
}

function anyDiffer(question: Question, [first = null, ...others]: Json[]): boolean {
  return others.some((other) => other !== first && answerKey(question, other) !== answerKey(question, first));
}

/** Whether the counted answers to this scorer are not all the same. A ruling does not change that. */
export function answersDiffer(item: Pick<SheetItem, 'work'>, { ref, question }: Scorer): boolean {
  return anyDiffer(question, countedAnswers(item, ref));
}

/** Returns the scorers whose answers differ in a way that calls for a ruling. */
export function disputedScorers<S extends Scorer>(item: Pick<SheetItem, 'work'>, scorers: S[]): S[] {
  return scorers.filter(
    (scorer) => getKind(scorer.question).merging.differenceIsDispute && answersDiffer(item, scorer),
  );
}
