// Which operators and values suit a field, and how a condition reads.
import { textToDouble } from '../../../../domain/query/as-text.ts';
import { isScorePath } from './call-paths.ts';
import type { Condition, Operator, Scalar } from './condition.ts';
import { type FilterField, optionLabel } from './fields.ts';

/** `typed` is a symbol that also finds the operator in a list. `sign` replaces the words on a chip. */
export const OPERATORS: Record<Operator, { words: string; typed?: string; sign?: string }> = {
  is: { words: 'is', typed: '=' },
  'is-not': { words: 'is not', typed: '!=' },
  contains: { words: 'contains' },
  lacks: { words: 'does not contain' },
  includes: { words: 'includes' },
  excludes: { words: 'does not include' },
  gte: { words: 'is at least', typed: '>=', sign: '≥' },
  lte: { words: 'is at most', typed: '<=', sign: '≤' },
  gt: { words: 'is more than', typed: '>', sign: '>' },
  lt: { words: 'is less than', typed: '<', sign: '<' },
  filled: { words: 'has a value' },
  empty: { words: 'is empty' },
  scored: { words: 'has a score' },
  unscored: { words: 'has no score' },
  none: { words: 'includes nothing' },
  in: { words: 'In queue' },
  'not-in': { words: 'Not in queue' },
};

const ORDERINGS: Operator[] = ['gte', 'lte', 'gt', 'lt'];

const BY_TYPE: Record<FilterField['type'], Operator[]> = {
  string: ['is', 'is-not', 'contains', 'lacks'],
  number: ['is', 'is-not', ...ORDERINGS],
  boolean: ['is'],
  array: ['includes', 'excludes', 'contains', 'lacks'],
  object: ['contains', 'lacks'],
  queue: ['in', 'not-in'],
  unknown: ['is', 'is-not', 'contains', 'lacks', ...ORDERINGS, 'includes', 'excludes'],
};

export function operatorsFor({ path, type }: FilterField): Operator[] {
  if (type === 'queue') return BY_TYPE.queue;
  if (!isScorePath(path)) return [...BY_TYPE[type], 'filled', 'empty'];
  return [...(type === 'array' ? (['includes', 'excludes', 'none'] as const) : BY_TYPE[type]), 'scored', 'unscored'];
}

/** Returns the kind of value that the operator needs. */
export function getOperandKind({ type }: FilterField, operator: Operator): 'text' | 'number' | 'option' | 'any' {
  if (operator === 'contains' || operator === 'lacks' || type === 'string') return 'text';
  if (ORDERINGS.includes(operator) || type === 'number') return 'number';
  return type === 'queue' || type === 'boolean' ? 'option' : 'any';
}

/** Parses typed text as the operator's value, or returns undefined if it does not fit. */
export function parseTypedValue(field: FilterField, operator: Operator, text: string): Scalar | undefined {
  const operand = getOperandKind(field, operator);
  if (text === '' || operand === 'option') return undefined;
  if (operand === 'text') return text;
  const digits = text.trim();
  const number = textToDouble(digits) ?? NaN;
  // As a double, a long id would match its neighbours. As text it keeps every digit.
  const isLongId = /^-?\d+$/.test(digits) && !Number.isSafeInteger(number) && !ORDERINGS.includes(operator);
  if (isLongId) return digits;
  if (operand === 'number') return Number.isFinite(number) ? number : undefined;
  return Number.isFinite(number) && !/^0\d/.test(digits) ? number : text;
}

export function describeCondition(field: FilterField, [, operator, value]: Condition): string {
  const { words, sign = words } = OPERATORS[operator];
  if (value === undefined) return `${field.label} ${words}`;
  const label = optionLabel(field, String(value));
  if (field.type === 'queue') return label ? `${words} ${label}` : `${words} (deleted)`;
  return `${field.label} ${sign} ${label ?? (typeof value === 'string' ? `“${value}”` : String(value))}`;
}
