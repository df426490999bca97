// Helpers that build expressions of the query language.
import type { Expression } from '../../../../domain/query/expression.ts';

export function not(operand: Expression): Expression {
  return { $not: [operand] };
}

export function anyOf(operands: Expression[]): Expression {
  return operands.length === 1 && operands[0] ? operands[0] : { $or: operands };
}

export function allOf(operands: Expression[]): Expression {
  return operands.length === 1 && operands[0] ? operands[0] : { $and: operands.flatMap((one) => one.$and ?? one) };
}

export function isNull(subject: Expression): Expression {
  return { $eq: [subject, { $literal: null }] };
}

export function isOneOf(subject: Expression, texts: string[]): Expression {
  return { $in: [subject, texts.map(($literal) => ({ $literal }))] };
}

/** Builds a case-insensitive `$contains`. */
export function containsIgnoringCase(input: Expression, text: string): Expression {
  return { $contains: { input, substr: { $literal: text }, case_insensitive: true } };
}
