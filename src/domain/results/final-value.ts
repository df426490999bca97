import type { Json } from '../json/json.ts';
import { finiteNumber } from '../questions/answer-values.ts';
import { answerKey, getKind, type Question, ratingsDiffer } from '../questions/question.ts';
import { extremesDiffer } from '../statistics/ratings.ts';
import { decideAsked, type LinkedScorer, wasAsked } from './asked.ts';
import { type Answered, countedAnswers, findRuling, type SheetItem, type SheetScorer } from './sheet.ts';

/** `unresolved` is a tie that awaits a ruling. `not_asked` means that the question's condition is not met. */
export type Final =
  | { source: 'ruling' | 'majority' | 'median' | 'mean_rank'; value: Json }
  | { source: 'unresolved' | 'unanswered' | 'not_asked'; value?: undefined };

type Scorer = LinkedScorer & Pick<SheetScorer, 'question'>;

/** The feedback routes can store an answer from someone who was not asked. It counts for nothing. */
function listAskedAnswers({ work }: Pick<SheetItem, 'work'>, scorer: Scorer): Json[] {
  return countedAnswers({ work: scorer.dependsOn ? work.filter((one) => wasAsked(scorer, one)) : work }, scorer.ref);
}

/** Returns the ruling if there is one, and otherwise the counted answers merged as their kind of question says. */
export function finalValue(item: Answered, scorer: Scorer): Final {
  const { ref, question } = scorer;
  const asked = decideAsked(item, scorer);
  if (asked === 'not_asked') return { source: item.work.some(({ counted }) => counted) ? asked : 'unanswered' };
  const ruling = findRuling(item, ref);
  if (ruling) return { source: 'ruling', value: ruling.value };
  if (asked === 'unresolved') return { source: asked };
  const values = listAskedAnswers(item, scorer);
  if (values.length === 0) return { source: 'unanswered' };
  const { merging } = getKind(question);
  const value = merging.merge(question, values);
  return value === undefined ? { source: 'unresolved' } : { source: merging.method, value };
}

function anyUnequal(question: Question, [first = null, ...others]: Json[]): boolean {
  return others.some((other) => other !== first && answerKey(question, other) !== answerKey(question, first));
}

/** Whether the counted answers to this scorer are all the same, with no tolerance. */
export function answersAreEqual(item: Pick<SheetItem, 'work'>, scorer: Scorer): boolean {
  return !anyUnequal(scorer.question, listAskedAnswers(item, scorer));
}

/** Whether some two counted answers to this scorer differ by more than it tolerates. A ruling does not change that. */
export function answersDiffer(item: Pick<SheetItem, 'work'>, scorer: Scorer): boolean {
  const { question } = scorer;
  const values = listAskedAnswers(item, scorer);
  if (!anyUnequal(question, values)) return false;
  if (!getKind(question).merging.areClose) return true;
  const numbers = values.map(finiteNumber);
  return (
    !numbers.every((number) => number !== undefined) || extremesDiffer(numbers, (a, b) => ratingsDiffer(question, a, b))
  );
}

/** Returns the scorers whose answers differ in a way that calls for a ruling. */
export function disputedScorers<S extends Scorer>(item: Pick<SheetItem, 'work'>, scorers: S[]): S[] {
  return scorers.filter(
    (scorer) => getKind(scorer.question).merging.differenceIsDispute && answersDiffer(item, scorer),
  );
}
