// A question's figures for groups of items, where each item counts once, however many people answered it.
import type { Json } from '../json/json.ts';
import { finiteNumber } from '../questions/answer-values.ts';
import { type Bucket, createBucketFinder } from '../questions/buckets.ts';
import { formatAnswer, getKind, listCategories, type Question } from '../questions/question.ts';
import { mean, sum } from '../statistics/estimate.ts';
import type { Summary } from '../statistics/group-tests.ts';
import { type Counting, listValues } from './distribution.ts';
import type { SheetItem, SheetScorer } from './sheet.ts';

export interface GroupFigure {
  /** The answer whose share this is, or null for the mean of a numeric question. */
  answer: string | null;
  groups: Summary[];
}

/** Returns the mean, or else the share of each answer that was given. Free-form answers have no figures. */
export function measureGroups(groups: SheetItem[][], scorer: SheetScorer, counting: Counting): GroupFigure[] {
  const { question } = scorer;
  const answered = groups.map((items) =>
    items.map((item) => listValues(item, scorer, counting)).filter((values) => values.length > 0),
  );
  if (getKind(question).measuring.hasMean) return [{ answer: null, groups: answered.map(summarizeMeans) }];
  const buckets = getKind(question).measuring.listBuckets(question, answered.flat().flat());
  if (buckets.length === 0) return [];
  const shares = answered.map((items) => listShares(items, question, buckets));
  const figures = buckets.map((bucket, at) => ({
    answer: bucket.match.kind === 'first' ? `${formatAnswer(question, bucket.match.value)} first` : bucket.label,
    groups: answered.map((items, group) => summarize(shares[group]?.[at] ?? [], items.length)),
  }));
  // Of two answers that exclude each other, the second only mirrors the first.
  if (listCategories(question)?.length === 2) return figures.slice(0, 1);
  return figures.filter((figure) => figure.groups.some((group) => group.mean > 0));
}

function summarizeMeans(items: Json[][]): Summary {
  const means = items.flatMap((values) => mean(values.flatMap((value) => finiteNumber(value) ?? [])) ?? []);
  return summarize(means, means.length);
}

/** For each bucket, lists the share of each item's answers that fall in it. Shares of 0 are left out. */
function listShares(items: Json[][], question: Question, buckets: Bucket[]): number[][] {
  const { measuring } = getKind(question);
  const findBucket = createBucketFinder(buckets);
  const shares = buckets.map((): number[] => []);
  for (const values of items) {
    const hits = values.flatMap((value) => [...new Set(measuring.splitAnswer(value).map(findBucket))]);
    for (const at of new Set(hits)) shares[at]?.push(hits.filter((hit) => hit === at).length / values.length);
  }
  return shares;
}

/** The items beyond the given numbers count as 0. */
function summarize(numbers: number[], items: number): Summary {
  const centre = items && sum(numbers) / items;
  const squares = sum(numbers.map((number) => (number - centre) ** 2)) + (items - numbers.length) * centre ** 2;
  return { items, mean: centre, squares };
}
