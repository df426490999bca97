// This file compiles Weave's query language to SQL. A user's text reaches the engine only as bound parameters.
import sql, { join, type Sql } from 'sql-template-tag';
import { limits } from '../../../domain/limits.ts';
import { COMPARISONS, type Expression, getOperands } from '../../../domain/query/expression.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { joinConditions } from '../sql/clauses.ts';
import type { Dialect } from './dialect.ts';
import { castTo, castToCommonType, literalValue, castToText, type SqlValue } from './values.ts';

const OPERATORS = { $eq: '=', $gt: '>', $gte: '>=', $lt: '<', $lte: '<=' };

/** A scope says which fields an expression can read. */
export interface Scope {
  dialect: Dialect;
  /** Compiles a path, and refuses one that names no field. */
  field(path: string): SqlValue;
  /** Returns SQL for a condition that the scope compiles in its own way, and undefined for any other. */
  compileSpecialCase?(node: Expression): Sql | undefined;
}

export function checkSize(node: Expression): void {
  const size = (inner: Expression): number => getOperands(inner).reduce((sum, operand) => sum + size(operand), 1);
  if (size(node) > limits.queryTerms)
    throw new Refusal(400, `The query has more than the limit of ${limits.queryTerms} terms.`);
}

/** The result is true, false or NULL. A failed cast fails every comparison, even under `$not`. */
export function compileCondition(node: Expression, scope: Scope): Sql {
  return castTo(scope.dialect, compileValue(node, scope), 'bool').sql;
}

function compileValue(node: Expression, scope: Scope): SqlValue {
  const { dialect } = scope;
  if (node.$literal !== undefined) return literalValue(node.$literal);
  if (node.$getField !== undefined) return scope.field(node.$getField);
  if (node.$size) {
    const value = compileValue(node.$size, scope);
    return { type: 'int', sql: value.size ?? dialect.textLength(castToText(dialect, value)) };
  }
  if (!node.$convert)
    return { type: 'bool', sql: sql`(${scope.compileSpecialCase?.(node) ?? compileOperation(node, scope)})` };
  const input = compileValue(node.$convert.input, scope);
  const { to } = node.$convert;
  if (to === 'exists') return { type: 'bool', sql: sql`(${input.sql} IS NOT NULL)` };
  return to === 'string' ? { type: 'text', sql: castToText(dialect, input) } : castTo(dialect, input, to);
}

function compileOperation(node: Expression, scope: Scope): Sql {
  const { dialect } = scope;
  if (node.$not) return sql`NOT ${compileCondition(node.$not[0], scope)}`;
  if (node.$and ?? node.$or) return joinOperands(node, (operand) => compileCondition(operand, scope));
  const values = getOperands(node).map((operand) => compileValue(operand, scope));
  if (node.$contains) {
    const texts = values.map((value) => castToText(dialect, value));
    const [text = sql`NULL`, part = sql`NULL`] = node.$contains.case_insensitive
      ? texts.map((each) => dialect.lowerCase(each))
      : texts;
    return dialect.contains(text, part);
  }
  const [left = sql`NULL`, ...right] = castToCommonType(dialect, values);
  const operator = COMPARISONS.find((name) => name in node);
  if (!operator) return compileIn(left, right, values.slice(1));
  if (operator === '$eq' && values.some((value) => value.type === 'null')) {
    return sql`${values[0]?.type === 'null' ? join(right) : left} IS NULL`;
  }
  return join([left, ...right], ` ${OPERATORS[operator]} `);
}

/** Engines agree on `IN` only where its list holds plain constants. */
function compileIn(left: Sql, right: Sql[], values: SqlValue[]): Sql {
  if (right.length === 0) return sql`false`;
  const plain = right.every((each, at) => values[at]?.literal != null && each === values[at].sql);
  return plain
    ? sql`${left} IN (${join(right)})`
    : joinConditions(
        right.map((each) => sql`${left} = ${each}`),
        'OR',
      );
}

/** Compiles and joins the operands of an `$and` or an `$or`. */
export function joinOperands(node: Expression, compile: (operand: Expression) => Sql): Sql {
  const operands = getOperands(node);
  if (operands.length === 0) throw new Refusal(400, `${node.$and ? '$and' : '$or'} needs at least one operand.`);
  return joinConditions(operands.map(compile), node.$and ? 'AND' : 'OR');
}
