// The bars of a distribution, and the rows and columns of a confusion matrix.
import { z } from 'zod';
import { jsonValue, numeric } from '../common-schemas.ts';
import { type Json, sameJson } from '../json/json.ts';
import { listMarkLabels } from '../marks/mark.ts';
import { type AnswerKey, finiteNumber, hasPick, listPicks, valueKey } from './answer-values.ts';
import type { Option } from './options.ts';

export const MOST_SCALE_POINTS = 12;
const RANGES = 10;

const bound = numeric(z.number()).nullable();

export const match = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('value'), value: jsonValue }),
  z
    .object({ kind: z.literal('pick'), value: jsonValue })
    .describe("Among a multi-select's picks, or the labels of marks"),
  z.object({ kind: z.literal('first'), value: jsonValue }).describe('In the first place of a ranking'),
  z.object({ kind: z.literal('range'), from: bound, below: bound }),
  z.object({ kind: z.literal('any') }),
]);
type Match = z.infer<typeof match>;

export const bucket = z.object({ label: z.string(), match });
export type Bucket = z.infer<typeof bucket>;

export function matchesBucket(wanted: Match, value: Json | undefined): boolean {
  if (value === undefined) return false;
  switch (wanted.kind) {
    case 'value':
      return sameJson(wanted.value, value);
    case 'pick':
      return hasPick(value, wanted.value) || hasPick(listMarkLabels(value), wanted.value);
    case 'first':
      return sameJson(wanted.value, listPicks(value)[0]);
    case 'range': {
      const number = finiteNumber(value);
      return number !== undefined && number >= (wanted.from ?? -Infinity) && number < (wanted.below ?? Infinity);
    }
    case 'any':
      return true;
  }
}

export function valueBucket({ value, label }: Option): Bucket {
  return { label, match: { kind: 'value', value } };
}

/** Returns a bar for each point of a scale and each number that occurs, or ranges if those are too many. */
export function listNumberBuckets(points: Option[], values: readonly Json[]): Bucket[] {
  // A median may lie between two points of a scale.
  const mostDistinct = points.length > 0 ? 2 * MOST_SCALE_POINTS : MOST_SCALE_POINTS;
  const distinct = new Set<number>();
  const span = { least: Infinity, most: -Infinity, whole: true };
  for (const value of points.map((point) => point.value).concat(values)) {
    const number = finiteNumber(value);
    if (number === undefined) continue;
    if (distinct.size <= mostDistinct) distinct.add(number);
    span.least = Math.min(span.least, number);
    span.most = Math.max(span.most, number);
    span.whole &&= Number.isInteger(number);
  }
  if (distinct.size > mostDistinct) return rangesOver(span);
  return [...distinct].sort((a, b) => a - b).map((value) => valueBucket({ value, label: String(value) }));
}

/** Returns about ten ranges of one round width. The outer two are open, so that no rounding leaves a value out. */
function rangesOver({ least, most, whole }: { least: number; most: number; whole: boolean }): Bucket[] {
  const rough = most / RANGES - least / RANGES;
  const power = 10 ** Math.floor(Math.log10(rough));
  const width = power * ([1, 2, 5].find((factor) => factor * power >= rough * 0.999) ?? 10);
  const edge = (at: number): number => Number(((Math.floor(least / width) + at) * width).toPrecision(15));
  const edges = [...new Set(Array.from({ length: RANGES + 2 }, (_, at) => edge(at)))].filter((from) => from < most);
  // Numbers that differ only in their last digits have no round edge between them.
  if (edges.length === 0) edges.push(least);
  return edges.map((from, at) => {
    const below = edges[at + 1] ?? null;
    const label = below === null ? `${from} to ${most}` : `${from} to ${whole ? below - 1 : `<${below}`}`;
    return { label, match: { kind: 'range', from: at === 0 ? null : from, below } };
  });
}

/** Returns a function that finds the index of the bucket that holds a value, or -1. */
export function createBucketFinder(buckets: Bucket[]): (value: Json) => number {
  const places = new Map<AnswerKey, number>();
  buckets.forEach((one, at) => 'value' in one.match && places.set(valueKey(one.match.value), at));
  if (places.size > 0) return (value) => places.get(valueKey(value)) ?? -1;
  return (value) => buckets.findIndex((one) => matchesBucket(one.match, value));
}
