// A condition is one chip of the filter bar. This file translates it into the query language.
import { z } from 'zod';
import { tryParseJson } from '../../../../domain/json/json-text.ts';
import { withPlainNumbers } from '../../../../domain/json/json.ts';
import type { Expression } from '../../../../domain/query/expression.ts';
import { spellingsInJson, spellingsInText } from '../../../../domain/query/json-spellings.ts';
import { isKnownPath, isNullable, isScorePath, LATENCY, QUEUE } from './call-paths.ts';
import { anyOf, isNull, isOneOf, containsIgnoringCase, not } from './expressions.ts';

const scalar = z.union([z.string(), z.number(), z.boolean()]);
export type Scalar = z.infer<typeof scalar>;

const path = z.string().refine(isKnownPath);

/** A path, an operator, and the value that the operator takes. */
export const condition = z.union([
  z.tuple([path, z.enum(['is', 'is-not', 'includes', 'excludes']), scalar]),
  z.tuple([path, z.enum(['contains', 'lacks']), z.string()]),
  z.tuple([path, z.enum(['gte', 'lte', 'gt', 'lt']), z.number()]),
  z.tuple([path, z.enum(['filled', 'empty', 'scored', 'unscored', 'none'])]),
  z.tuple([z.literal(QUEUE), z.enum(['in', 'not-in']), z.string()]),
]);
export type Condition = z.infer<typeof condition>;
export type Operator = Condition[1];

export function parseCondition(text: string): Condition | undefined {
  return condition.safeParse(withPlainNumbers(tryParseJson(text) ?? null)).data;
}

/** Replaces `old` with `next`, or appends `next` if `old` is not in the list. */
export function withCondition(all: Condition[], old: Condition | undefined, next: Condition | undefined): Condition[] {
  const at = all.findIndex((one) => JSON.stringify(one) === JSON.stringify(old));
  return all.toSpliced(at < 0 ? all.length : at, 1, ...(next ? [next] : []));
}

/**
 * On a call's path, a negative operator matches every call that its positive does not. On a score it also requires a
 * score, so that "is not 5" does not match every unscored call.
 */
export function toExpression([at, operator, value = '']: Condition): Expression {
  const field: Expression = { $getField: at };
  const given: Expression = { $literal: value };
  // Without the conversion, a whole number would be compared with whole numbers only.
  const typed: Expression =
    typeof value === 'string'
      ? field
      : { $convert: { input: field, to: typeof value === 'number' ? 'double' : 'bool' } };
  const blank: Expression = { $eq: [field, { $literal: '' }] };
  const opposite = (positive: Operator): Expression => {
    const test = meanings[positive]();
    // A comparison with NULL fails under `$not` too.
    const subject = positive === 'is' ? typed : field;
    const mayBeNull = subject !== field || isNullable(at);
    return mayBeNull ? anyOf([isNull(subject), not(test)]) : not(test);
  };
  const negative = (positive: Operator): Expression =>
    isScorePath(at) ? { $and: [not(blank), opposite(positive)] } : opposite(positive);

  const meanings: Record<Operator, () => Expression> = {
    is: () => ({ $eq: [typed, given] }),
    'is-not': () => negative('is'),
    // A list or an object is read as JSON text, in which quotes and backslashes are escaped.
    contains: () =>
      anyOf(
        [...new Set([...spellingsInText(String(value)), ...spellingsInJson(String(value))])].map((text) =>
          containsIgnoringCase(field, text),
        ),
      ),
    lacks: () => negative('contains'),
    includes: () =>
      anyOf(asElement(value).map((text) => ({ $contains: { input: field, substr: { $literal: text } } }))),
    excludes: () => negative('includes'),
    gte: () => ({ $gte: [typed, given] }),
    lte: () => ({ $lte: [typed, given] }),
    gt: () => ({ $gt: [typed, given] }),
    lt: () => ({ $lt: [typed, given] }),
    filled: () => not(isEmpty(at)),
    empty: () => isEmpty(at),
    scored: () => not(blank),
    unscored: () => blank,
    none: () => ({ $eq: [field, { $literal: '[]' }] }),
    in: () => meanings.is(),
    'not-in': () => not(meanings.is()),
  };
  return meanings[operator]();
}

function isEmpty(at: string): Expression {
  const field: Expression = { $getField: at };
  if (!isNullable(at)) return isOneOf(field, ['', '[]', '{}']);
  return at === LATENCY ? isNull(field) : anyOf([isNull(field), isOneOf(field, [''])]);
}

/**
 * Lists the ways a value can appear in a JSON list, with its delimiters, so that "tone" does not match "Wrong tone",
 * nor 1 match 10.
 */
function asElement(value: Scalar): string[] {
  return ['[', ','].flatMap((before) => [',', ']'].map((after) => before + JSON.stringify(value) + after));
}
