// A share or a mean for all of a queue's items, including those that nobody has labelled.
import { z } from 'zod';
import { count, jsonValue } from '../common-schemas.ts';
import { stringifyJson } from '../json/json-text.ts';
import type { Json } from '../json/json.ts';
import { finiteNumber } from '../questions/answer-values.ts';
import { answerKey, getKind, listSeparateOptions, type Question } from '../questions/question.ts';
import { Refusal } from '../refusal.ts';
import { mean } from '../statistics/estimate.ts';
import { estimateMean, estimateShare, type Observation, type QueueEstimate } from '../statistics/queue-estimate.ts';
import { finalValue } from './final-value.ts';
import {
  canBeJudged,
  createJudgeReader,
  isValidAnswer,
  judgedQuestion,
  judgedValue,
  pairing,
  requireOption,
} from './judge-reading.ts';
import { isRandomSample, type Serving } from './random-sample.ts';
import type { SheetItem, SheetScorer } from './sheet.ts';

export const estimateRequest = pairing.extend({
  value: jsonValue
    .optional()
    .describe('The answer or the option whose share is wanted. Without it, a numeric question gives its mean'),
  path: pairing.shape.path.optional(),
});
type EstimateRequest = z.infer<typeof estimateRequest>;

const figure = z.number().nullable();

export const queueEstimate = z.object({
  estimate: figure.describe('Null if no item is labelled'),
  low: figure.describe('Of the 95% interval; null where none can be given'),
  high: figure,
  labelled: count.describe('Items with a final value'),
  total: count.describe('All items, less those to which the question is known not to apply'),
  gain: z.number().describe('How many labels each one is worth with the judge'),
  random: z.boolean().describe('Whether the labelled items are known to be a random sample'),
  judge_alone: figure.describe("The same share or mean of the judge's usable scores"),
  scored: count.describe('Items with a usable score'),
});
export type EstimateReport = z.infer<typeof queueEstimate>;

type ObservedItem<T> = Observation<T> & { item: SheetItem };

/** Returns the answer to `judgedQuestion` whose share is wanted, or no answer for a mean. */
function chooseTarget({ value, option }: EstimateRequest, question: Question): { answer?: Json; option?: Json } {
  if (!canBeJudged(question))
    throw new Refusal(400, 'There is no share or mean to estimate for this kind of question.');
  const hasOptions = listSeparateOptions(question) !== undefined;
  const target = hasOptions
    ? { option: option ?? value, answer: option === undefined ? true : (value ?? true) }
    : { answer: value };
  if (target.answer === undefined ? !getKind(question).measuring.hasMean : hasOptions && target.option === undefined)
    throw new Refusal(400, 'Give the value whose share is to be estimated.');
  requireOption(question, target.option);
  if (target.answer !== undefined && !isValidAnswer(question, target.answer))
    throw new Refusal(400, `The value ${stringifyJson(target.answer)} is no answer to this scorer.`);
  return target;
}

/** `texts` holds the judge's values by call id. It is empty if there is no judge. */
export function estimateForQueue(
  items: SheetItem[],
  scorer: SheetScorer,
  request: EstimateRequest,
  texts: ReadonlyMap<string, string>,
  serving: Serving,
): EstimateReport {
  const { question } = scorer;
  const { answer, option } = chooseTarget(request, question);
  const paired = { ...request, option, path: request.path ?? '' };
  const read = request.path === undefined ? undefined : createJudgeReader(paired, question);
  const observe = <T>(measure: (value: Json) => T | undefined): ObservedItem<T>[] =>
    items.flatMap((item) => {
      const final = finalValue(item, scorer);
      if (final.source === 'not_asked') return [];
      const label = judgedValue(paired, question, final.value);
      // Nobody knows which unlabelled items meet a condition, so the judge's scores on them cannot be used.
      const text = !scorer.condition && texts.get(item.call_id);
      const score = text ? read?.(text) : undefined;
      return {
        item,
        label: label === undefined ? label : measure(label),
        score: score === undefined ? score : measure(score),
      };
    });
  if (answer === undefined) return summarize(observe(finiteNumber), estimateMean, serving);
  const judged = judgedQuestion(question);
  const wanted = answerKey(judged, answer);
  return summarize(
    observe((value) => answerKey(judged, value) === wanted),
    estimateShare,
    serving,
  );
}

function summarize<T extends number | boolean>(
  observed: ObservedItem<T>[],
  estimator: (items: Observation<T>[]) => QueueEstimate,
  serving: Serving,
): EstimateReport {
  const { estimate, interval, gain } = estimator(observed);
  const labelled = observed.filter(({ label }) => label !== undefined).map(({ item }) => item);
  const unlabelled = observed.filter(({ label }) => label === undefined).map(({ item }) => item);
  const scores = observed.filter(({ score }) => score !== undefined).map(({ score }) => Number(score));
  return {
    estimate,
    low: interval?.[0] ?? null,
    high: interval?.[1] ?? null,
    labelled: labelled.length,
    total: observed.length,
    gain,
    random: isRandomSample(labelled, unlabelled, serving),
    judge_alone: mean(scores),
    scored: scores.length,
  };
}
