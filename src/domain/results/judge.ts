import { z } from 'zod';
import { count, jsonValue } from '../common-schemas.ts';
import { increaseCount } from '../counts.ts';
import type { Json } from '../json/json.ts';
import { finiteNumber } from '../questions/answer-values.ts';
import { type Bucket, bucket, createBucketFinder, valueBucket } from '../questions/buckets.ts';
import { getKind, listCategories, type Question } from '../questions/question.ts';
import { altTest } from '../statistics/alt-test.ts';
import { classification, classify, type ClassPair, confusionMatrix } from '../statistics/classification.ts';
import { closeness, measureCloseness } from '../statistics/closeness.ts';
import { agreement, getRatingScale, measureAgreement } from './agreement.ts';
import { finalValue } from './final-value.ts';
import { createJudgeReader, judgedQuestion, judgedValue, type Pairing } from './judge-reading.ts';
import { testReplacement } from './judge-replacement.ts';
import type { SheetItem, SheetScorer } from './sheet.ts';

const VALUES_LISTED = 30;
const MOST_WITH_UNUSED = 12;

export const comparison = z.object({
  compared: count.describe("Items with a final value and a judge's value that fits"),
  left_out: z.object({
    unresolved: count,
    unscored: count.describe('Items with a final value, but nothing from the judge'),
    unfit: count.describe("Items whose judge's value fits no answer"),
  }),
  kept_out: count
    .optional()
    .describe("Items whose labels shaped the judge's prompt, or were given with its suggestion in view"),
  between: count.describe('Compared items that are not in the matrix, since their median is no point of the scale'),
  values: z
    .array(z.object({ text: z.string(), items: count, read_as: jsonValue.optional() }))
    .describe(
      `The judge's values: all that are mapped, then up to ${VALUES_LISTED} more, the unfit and the common first`,
    ),
  distinct_unfit: count,
  buckets: z.array(bucket),
  matrix: z.array(z.array(count)).describe("A row for each bucket as the final value, a column as the judge's"),
  classification: classification.nullable().describe('Where the answers are categories'),
  closeness: closeness.nullable().describe('Where they are numbers'),
  humans: agreement.nullable(),
  alt_test: altTest,
});
export type Comparison = z.infer<typeof comparison>;

type Judged = [final: Json, judge: Json];

/** `texts` holds the judge's values by call id. */
export function compareJudge(
  items: SheetItem[],
  scorer: SheetScorer,
  paired: Pairing & { epsilon: number },
  texts: ReadonlyMap<string, string>,
): Comparison {
  const read = createJudgeReader(paired, scorer.question);
  const leftOut = { unresolved: 0, unscored: 0, unfit: 0 };
  const occurrences = new Map(paired.mapping.map(({ from }) => [from, 0]));
  const judged: Judged[] = [];
  for (const item of items) {
    const final = finalValue(item, scorer);
    if (final.source === 'unresolved') leftOut.unresolved++;
    const truth = judgedValue(paired, scorer.question, final.value);
    if (truth === undefined) continue;
    const text = texts.get(item.call_id);
    const value = text ? read(text) : undefined;
    if (text) increaseCount(occurrences, text);
    if (value === undefined) leftOut[text ? 'unfit' : 'unscored']++;
    else judged.push([truth, value]);
  }

  const question = judgedQuestion(scorer.question);
  const buckets = matrixBuckets(question, judged);
  const findBucket = createBucketFinder(buckets);
  const verdicts = judged
    .map(([truth, value]): ClassPair => [findBucket(truth), findBucket(value)])
    .filter(([row]) => row >= 0);
  const scale = getRatingScale(scorer.question, paired.option);
  const values = Array.from(occurrences, ([text, some]) => ({ text, items: some, read_as: read(text) }));
  const unmapped = values.splice(new Set(paired.mapping.map(({ from }) => from)).size);
  const fits = (value: (typeof values)[number]): number => Number(value.read_as !== undefined);
  return {
    compared: judged.length,
    left_out: leftOut,
    between: judged.length - verdicts.length,
    values: [...values, ...unmapped.sort((a, b) => fits(a) - fits(b) || b.items - a.items).slice(0, VALUES_LISTED)],
    distinct_unfit: unmapped.filter((value) => !fits(value)).length,
    buckets,
    matrix: confusionMatrix(verdicts, buckets.length),
    classification: listCategories(question) ? classify(verdicts, buckets.length) : null,
    closeness: scale && scale.level !== 'nominal' ? measureCloseness(judged.map(asNumbers), scale.level) : null,
    humans: scale ? measureAgreement(items, scorer, scale) : null,
    alt_test: testReplacement(items, scorer, paired, texts),
  };
}

function asNumbers([truth, value]: Judged): [number, number] {
  return [finiteNumber(truth) ?? 0, finiteNumber(value) ?? 0];
}

/** A long list of options is cut to those that occur. */
function matrixBuckets(question: Question, judged: Judged[]): Bucket[] {
  const all = listCategories(question)?.map(valueBucket);
  if (!all) return getKind(question).measuring.listBuckets(question, judged.flat());
  if (all.length <= MOST_WITH_UNUSED) return all;
  const used = new Set(judged.flat().map(createBucketFinder(all)));
  return all.filter((_, at) => used.has(at));
}
