// The grid's filter and order on one scorer's answers. They agree with what the stores do in SQL for answers that need
// no carry.
import { type Json, sameJson, toNumber } from '../json/json.ts';
import { asText } from '../query/as-text.ts';
import { matchesBucket } from '../questions/buckets.ts';
import type { SheetItem } from '../results/sheet.ts';
import { mean } from '../statistics/estimate.ts';

function listAnswers({ work }: SheetItem, ref: string): Json[] {
  return work.map(({ answers }) => answers[ref]).filter((value) => value !== undefined);
}

export function hasAnswer(item: SheetItem, ref: string, wanted: Json): boolean {
  return listAnswers(item, ref).some(
    (value) => sameJson(value, wanted) || matchesBucket({ kind: 'pick', value: wanted }, value),
  );
}

/** Numbers and yes/no answers sort by their mean. Other answers rank above them, and sort by their first text. */
function findSortKey(values: Json[]): number | string | undefined {
  const numbers = values.flatMap((value) => (typeof value === 'boolean' ? Number(value) : (toNumber(value) ?? [])));
  return (numbers.length > 0 ? mean(numbers) : undefined) ?? values.map(asText).sort()[0];
}

function compareSortKeys(a: number | string, b: number | string): number {
  if (typeof a !== typeof b) return typeof a === 'number' ? -1 : 1;
  return a < b ? -1 : 1;
}

/** Returns each item's rank from 1, indexed by its position. An item without an answer has 0. */
export function rankByAnswers(items: SheetItem[], ref: string): number[] {
  const keys = items.map((item) => findSortKey(listAnswers(item, ref)));
  const distinct = [...new Set(keys)].filter((key) => key !== undefined).sort(compareSortKeys);
  const rankByKey = new Map<unknown, number>(distinct.map((key, at) => [key, at + 1]));
  const ranks = new Array<number>((items.at(-1)?.position ?? 0) + 1).fill(0);
  for (const [at, { position }] of items.entries()) ranks[position] = rankByKey.get(keys[at]) ?? 0;
  return ranks;
}
