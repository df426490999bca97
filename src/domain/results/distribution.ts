import { z } from 'zod';
import { previewValue } from '../calls/preview.ts';
import { count } from '../common-schemas.ts';
import type { Json } from '../json/json.ts';
import { finiteNumber } from '../questions/answer-values.ts';
import { bucket, createBucketFinder } from '../questions/buckets.ts';
import { getKind } from '../questions/question.ts';
import { interval, mean } from '../statistics/estimate.ts';
import { intervalForMean, ShareTally } from '../statistics/item-intervals.ts';
import { countUnaskedCompletions } from './asked.ts';
import { finalValue } from './final-value.ts';
import { listAnswersToCount } from './first-answers.ts';
import type { SheetItem, SheetScorer } from './sheet.ts';

const TEXTS_LISTED = 5;

export const counting = z
  .enum(['answers', 'finals'])
  .describe('Every counted answer, or one final value for each item');
export type Counting = z.infer<typeof counting>;

export const distribution = z.object({
  buckets: z.array(bucket),
  groups: z
    .array(
      z.object({
        total: count,
        counts: z.array(count).describe('For each bucket'),
        items: count.describe('Those that the total comes from. They are the unit of the intervals'),
        intervals: z.array(interval).describe("For each bucket's share of the total"),
        mean: z.number().nullable(),
        mean_interval: interval,
        texts: z
          .array(z.object({ item_id: z.string(), position: count, text: z.string() }))
          .describe('Of free-form answers, those of the last items'),
      }),
    )
    .describe('One for each group of the split, or one for all items'),
});
type Distribution = z.infer<typeof distribution>;

export function listValues(item: SheetItem, scorer: SheetScorer, counted: Counting): Json[] {
  if (counted === 'answers') return listAnswersToCount(item, scorer);
  const { value } = finalValue(item, scorer);
  return value === undefined ? [] : [value];
}

/** Counts what a distribution leaves out because the question's condition was not met. */
export function countNotAsked(items: SheetItem[], scorer: SheetScorer, counted: Counting): number {
  if (counted === 'answers') return countUnaskedCompletions(items, scorer);
  return items.filter((item) => finalValue(item, scorer).source === 'not_asked').length;
}

export function countDistribution(groups: SheetItem[][], scorer: SheetScorer, counted: Counting): Distribution {
  const { question } = scorer;
  const { measuring } = getKind(question);
  const collected = groups.map((items) => {
    const [values, sizes]: [Json[], number[]] = [[], []];
    for (const item of items) {
      const own = listValues(item, scorer, counted);
      for (const value of own) values.push(value);
      if (own.length > 0) sizes.push(own.length);
    }
    return { values, sizes };
  });
  const buckets = measuring.listBuckets(question, new Array<Json>().concat(...collected.map(({ values }) => values)));
  const findBucket = createBucketFinder(buckets);
  return {
    buckets,
    groups: collected.map(({ values, sizes }, group) => {
      const tally = new ShareTally(buckets.length);
      let at = 0;
      for (const size of sizes) {
        tally.startItem(size);
        for (const end = at + size; at < end; at++) {
          for (const part of measuring.splitAnswer(values[at] ?? null)) tally.addHit(findBucket(part));
        }
      }
      const numbers = measuring.hasMean ? values.map(finiteNumber) : [];
      const average = mean(numbers.filter((number) => number !== undefined));
      return {
        total: values.length,
        counts: tally.counts(),
        items: tally.items,
        intervals: tally.intervals(),
        mean: average,
        mean_interval: average === null ? null : intervalForMean(average, numbers, sizes),
        texts: buckets.length === 0 ? lastTexts(groups[group] ?? [], scorer, counted) : [],
      };
    }),
  };
}

function lastTexts(
  items: SheetItem[],
  scorer: SheetScorer,
  counted: Counting,
): Distribution['groups'][number]['texts'] {
  const texts = [];
  for (const item of items.toReversed()) {
    for (const value of listValues(item, scorer, counted)) {
      texts.push({ item_id: item.id, position: item.position, text: previewValue(value) });
      if (texts.length === TEXTS_LISTED) return texts;
    }
  }
  return texts;
}
