import { increase } from '../counts.ts';
import { groupBy } from '../group-by.ts';
import type { Json } from '../json/json.ts';
import { correctedField } from '../questions/correction.ts';
import { isNumeric, type Option, type Question } from '../questions/question.ts';
import { median } from '../statistics/median.ts';
import { answerKey, finiteNumber } from './answer-key.ts';
import { findPickedPlaces } from './option-places.ts';
import { type Answered, countedAnswers, rulingOn, type SheetItem, type SheetScorer } from './sheet.ts';

/** `unresolved` is a tie that awaits a ruling. */
export type Final =
  | { source: 'ruling' | 'majority' | 'median'; value: Json }
  | { source: 'unresolved' | 'unanswered'; value?: undefined };

type Scorer = Pick<SheetScorer, 'ref' | 'question'>;

/** The ruling; else the median of numbers, or what more than half of the counted answers say. */
export function finalValue(item: Answered, { ref, question }: Scorer): Final {
  const ruling = rulingOn(item, ref);
  if (ruling) return { source: 'ruling', value: ruling.value };
  const values = countedAnswers(item, ref);
  if (values.length === 0) return { source: 'unanswered' };
  const value = consensus(question, values);
  return value === undefined
    ? { source: 'unresolved' }
    : { source: isNumeric(question) ? 'median' : 'majority', value };
}

function consensus(question: Question, values: Json[]): Json | undefined {
  if (question.kind === 'multi') return majorityPicks(question.options, values);
  // As it was written, so that a number keeps its digits.
  if (!anyDiffer(question, values)) return values[0];
  if (isNumeric(question)) return median(values.flatMap((value) => finiteNumber(value) ?? [])) ?? undefined;
  const camps = groupBy(values, (value) => answerKey(question, value));
  return [...camps.values()].find((camp) => camp.length * 2 > values.length)?.[0];
}

/** Each option is a vote of its own, and a tie on any leaves the whole open. */
function majorityPicks(options: Option[], values: Json[]): Json[] | undefined {
  const votes = new Map<number, number>();
  for (const value of values) for (const place of findPickedPlaces(options, value)) increase(votes, place);
  const picked: number[] = [];
  for (const [place, count] of votes) {
    if (count * 2 === values.length) return undefined;
    if (count * 2 > values.length) picked.push(place);
  }
  return picked.sort((a, b) => a - b).map((place) => options[place]?.value ?? null);
}

function anyDiffer(question: Question, [first = null, ...others]: Json[]): boolean {
  return others.some((other) => other !== first && answerKey(question, other) !== answerKey(question, first));
}

/** Whether the counted answers to this scorer are not all the same. A ruling does not change that. */
export function answersDiffer(item: Pick<SheetItem, 'work'>, { ref, question }: Scorer): boolean {
  return anyDiffer(question, countedAnswers(item, ref));
}

/**
 * The scorers on which people disagree. Two people's free text all but always differs, which is no disagreement;
 * two corrections of one text are.
 */
export function disputedScorers<S extends Scorer & Partial<SheetScorer>>(
  item: Pick<SheetItem, 'work'>,
  scorers: S[],
): S[] {
  return scorers.filter((scorer) => !isFreeText(scorer) && answersDiffer(item, scorer));
}

function isFreeText({ question, spec }: Scorer & Partial<SheetScorer>): boolean {
  return question.kind === 'text' && correctedField(spec?.field_schema ?? {}) === undefined;
}
