// Computes the suggestions at each step of building a condition, for the text typed so far.
import { bestMatches } from '../../../ui/best-matches.ts';
import { guessPaths } from './call-paths.ts';
import { type Condition, condition, type Operator, type Scalar } from './condition.ts';
import { type FilterField, getFilterField } from './fields.ts';
import { getOperandKind, OPERATORS, operatorsFor, parseTypedValue } from './operators.ts';

export interface Suggestion {
  label: string;
  hint?: string;
  operator: Operator;
  /** Missing while the operator still needs a value. */
  condition?: Condition;
}

/** Returns the unlisted paths that the text may mean. If a listed field matches, no prefixes are guessed. */
export function typedFields(fields: FilterField[], text: string): FilterField[] {
  const paths = guessPaths(text);
  const matched = bestMatches(fields, text).map(({ path }) => path);
  if (paths.length > 1 && matched.length > 0) return [];
  return paths
    .filter((path) => !matched.includes(path))
    .map((path) => ({ hint: 'As typed', ...getFilterField(fields, path) }));
}

function makeSuggestion(label: string, { path }: FilterField, operator: Operator, ...value: Scalar[]): Suggestion {
  return { label, operator, condition: condition.safeParse([path, operator, ...value]).data };
}

export function suggestOperators(field: FilterField, text: string): Suggestion[] {
  const offers = operatorsFor(field).flatMap((operator): Suggestion[] => {
    const { words, typed } = OPERATORS[operator];
    if (operator !== 'is' || field.type !== 'boolean')
      return [{ ...makeSuggestion(words, field, operator), hint: typed }];
    return field.options.map(({ value, label }) => makeSuggestion(`${words} ${label}`, field, operator, value));
  });
  const signs = offers.flatMap((one) => (one.hint ? { label: one.hint, one } : []));
  const bySign = text.trim() === '' ? [] : bestMatches(signs, text).map(({ one }) => one);
  return [...bySign, ...bestMatches(offers, text)];
}

export function suggestValues(field: FilterField, operator: Operator, text: string): Suggestion[] {
  const options = operator === 'contains' || operator === 'lacks' ? [] : bestMatches(field.options, text);
  const known = options.map(({ value, label }) => makeSuggestion(label, field, operator, value));
  const value = parseTypedValue(field, operator, text);
  const isKnown = options.some((option) => option.value === value && option.label === text);
  const typed =
    value === undefined || isKnown ? [] : [{ ...makeSuggestion(text, field, operator, value), hint: 'As typed' }];
  // A typed number comes first, since 1 means 1 and not the start of 10.
  const offers = getOperandKind(field, operator) === 'number' ? [...typed, ...known] : [...known, ...typed];
  return offers.filter((one) => one.condition);
}
