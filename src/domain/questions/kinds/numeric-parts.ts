// Parts that scales and free numbers have in common.
import { type Json, type JsonObject, toNumber } from '../../json/json.ts';
import { tryParseJson } from '../../json/json-text.ts';
import { asText, textToDouble } from '../../query/as-text.ts';
import { median } from '../../statistics/median.ts';
import { finiteNumber, valueKey } from '../answer-values.ts';
import { type BuildResult, type DraftFields, refuseField } from '../draft-fields.ts';
import { type Tolerant, TOLERANCE_KEYWORD } from '../tolerance.ts';
import type { Importing, Judging, Merging } from './question-kind.ts';

export interface Range {
  min?: number;
  max?: number;
}

export function describeRange(name: string, { min, max }: Range): string {
  if (min === undefined) return max === undefined ? name : `${name}, up to ${max}`;
  return max === undefined ? `${name}, from ${min}` : `${name}, ${min} to ${max}`;
}

export function describeTolerance({ tolerance }: Tolerant): string {
  return tolerance === undefined ? '' : `, tolerance ${tolerance}`;
}

export function toToleranceFields({ tolerance }: Tolerant): Partial<DraftFields> {
  return { tolerance: tolerance?.toString() ?? '' };
}

export function isInRange({ min = -Infinity, max = Infinity }: Range, value: Json): boolean {
  const number = finiteNumber(value);
  return number !== undefined && number >= min && number <= max;
}

export const mergeByMedian: Omit<Merging<unknown>, 'areClose'> = {
  comparisonKey: valueKey,
  differenceIsDispute: true,
  method: 'median',
  merge(_, values) {
    const [first = null] = values;
    // A number that everyone gave is kept as it was written, with all its digits.
    if (values.every((value) => valueKey(value) === valueKey(first))) return first;
    return median(values.flatMap((value) => finiteNumber(value) ?? [])) ?? undefined;
  },
};

export function judgeAsNumber<Q>(allowsAnswer: (question: Q, value: Json) => boolean): Judging<Q> {
  return {
    allowsThreshold: false,
    allowsAnswer,
    readText(question, text) {
      const number = textToDouble(text.trim());
      return number !== null && allowsAnswer(question, number) ? number : undefined;
    },
  };
}

export const importAsNumber: Importing<unknown> = {
  readCell: (_, cell) => finiteNumber(textToDouble(asText(cell).trim())),
  describeExpected: () => 'a number',
};

/** An integer's schema needs both bounds, since they are what makes it a scale. */
export function buildRangeSchema(type: 'integer' | 'number', fields: DraftFields): BuildResult {
  const whole = type === 'integer';
  const schema: JsonObject = { type };
  for (const field of ['min', 'max'] as const) {
    if (!whole && fields[field].trim() === '') continue;
    const bound = tryParseJson(fields[field]) ?? null;
    if (whole && !Number.isSafeInteger(toNumber(bound))) return refuseField(field, 'Enter a whole number.');
    if (!Number.isFinite(toNumber(bound))) return refuseField(field, 'Enter a number, such as 0.5.');
    schema[`${field}imum`] = bound;
  }
  if (fields.tolerance.trim() !== '') {
    const tolerance = finiteNumber(tryParseJson(fields.tolerance));
    if (tolerance === undefined || tolerance < 0) return refuseField('tolerance', 'Enter a number from 0 up.');
    schema[TOLERANCE_KEYWORD] = tolerance;
  }
  const ordered = (toNumber(schema.minimum) ?? -Infinity) < (toNumber(schema.maximum) ?? Infinity);
  return ordered ? { schema } : refuseField('max', 'The highest must be above the lowest.');
}
