// Parts that several kinds have in common.
import { groupBy } from '../../group-by.ts';
import { type Json, sameJson } from '../../json/json.ts';
import { valueKey } from '../answer-values.ts';
import { createBucketFinder, valueBucket } from '../buckets.ts';
import { findOptionByName, type Option } from '../options.ts';
import type { Checking, Judging, Measuring, Merging } from './question-kind.ts';

export const schemaOnly: Checking<unknown> = {
  explainViolation: () => undefined,
  findFault: () => undefined,
  findFaultInCall: null,
};

/** The final value is the answer that more than half gave. */
export const mergeByMajority: Merging<unknown> = {
  comparisonKey: valueKey,
  areClose: null,
  differenceIsDispute: true,
  method: 'majority',
  merge(_, values) {
    if (values.every((value) => value === values[0])) return values[0];
    return [...groupBy(values, valueKey).values()].find((same) => same.length * 2 > values.length)?.[0];
  },
};

export const notMeasured: Measuring<unknown> = {
  listCategories: () => undefined,
  listBuckets: () => [],
  splitAnswer: (value) => [value],
  hasMean: false,
  similarity: null,
  listSeparateOptions: () => undefined,
  ratingScale: () => undefined,
};

/** Each answer is one of a list of categories that have no order. */
export function measureAsCategories<Q>(listCategories: (question: Q) => Option[]): Measuring<Q> {
  return {
    listCategories,
    listBuckets: (question) => listCategories(question).map(valueBucket),
    splitAnswer: (value) => [value],
    hasMean: false,
    similarity: null,
    listSeparateOptions: () => undefined,
    ratingScale(question) {
      const buckets = listCategories(question).map(valueBucket);
      return { level: 'nominal', categories: buckets.length, rate: createBucketFinder(buckets) };
    },
  };
}

export function includesValue(options: Option[], value: Json): boolean {
  return options.some((option) => sameJson(option.value, value));
}

/** The judge's text must name one of the categories. */
export function judgeAsCategories<Q>(listCategories: (question: Q) => Option[]): Judging<Q> {
  return {
    allowsThreshold: false,
    allowsAnswer: (question, value) => includesValue(listCategories(question), value),
    readText: (question, text) => findOptionByName(listCategories(question), text),
  };
}
