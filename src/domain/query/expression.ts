import { z } from 'zod';
import { jsonValue } from '../common-schemas.ts';
import type { Json } from '../json/json.ts';

export const COMPARISONS = ['$eq', '$gt', '$gte', '$lt', '$lte'] as const;
export type Comparison = (typeof COMPARISONS)[number];

const CONVERSIONS = ['double', 'int', 'string', 'bool', 'exists'] as const;

/** An operation or an operand of Weave's query language. Exactly one key is set. */
export interface Expression extends Partial<Record<Comparison, [Expression, Expression]>> {
  $and?: Expression[];
  $or?: Expression[];
  $not?: [Expression];
  $in?: [Expression, Expression[]];
  $contains?: { input: Expression; substr: Expression; case_insensitive?: boolean | null };
  $literal?: Json;
  $getField?: string;
  $convert?: { input: Expression; to: (typeof CONVERSIONS)[number] };
  $size?: Expression;
}

const expression: z.ZodType<Expression, Expression> = z
  .lazy(() => {
    const pair = z.tuple([expression, expression]);
    return z
      .strictObject({
        $and: z.array(expression),
        $or: z.array(expression),
        $not: z.tuple([expression]),
        $eq: pair,
        $gt: pair,
        $gte: pair,
        $lt: pair,
        $lte: pair,
        $in: z.tuple([expression, z.array(expression)]),
        $contains: z.object({ input: expression, substr: expression, case_insensitive: z.boolean().nullish() }),
        $literal: jsonValue,
        $getField: z.string(),
        $convert: z.object({ input: expression, to: z.enum(CONVERSIONS) }),
        $size: expression,
      })
      .partial()
      .refine((node) => Object.keys(node).length === 1, 'Expected exactly one operator');
  })
  .meta({ id: 'Expression' });

export const query = z.strictObject({ $expr: expression });
export type Query = z.infer<typeof query>;

export function getOperands(node: Expression): Expression[] {
  const { $in, $contains, $convert, $size } = node;
  if ($in) return [$in[0], ...$in[1]];
  if ($contains) return [$contains.input, $contains.substr];
  if ($convert) return [$convert.input];
  if ($size) return [$size];
  return node.$and ?? node.$or ?? node.$not ?? COMPARISONS.flatMap((name) => node[name] ?? []);
}

/** Lists every path that the expression reads, including repeats. */
export function listQueryPaths(node: Expression): string[] {
  return node.$getField === undefined ? getOperands(node).flatMap(listQueryPaths) : [node.$getField];
}

/** Matches the calls that are in a queue. */
export function inQueueQuery(queueId: string): Query {
  return { $expr: { $eq: [{ $getField: 'annotation_queue_items.queue_id' }, { $literal: queueId }] } };
}

/** Builds a query for the rows in which each of these fields has its value. */
export function matchFields(fields: Record<string, string>): Query {
  const $and = Object.entries(fields).map(([$getField, $literal]): Expression => ({
    $eq: [{ $getField }, { $literal }],
  }));
  return { $expr: { $and } };
}
