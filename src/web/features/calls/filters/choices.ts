// Computes the suggestions at each step of building a condition, for the text typed so far.
import { bestMatches } from '../../../ui/best-matches.ts';
import { pathsMeant } from './call-paths.ts';
import { type Condition, condition, type Operator, type Scalar } from './condition.ts';
import { type Field, fieldAt } from './fields.ts';
import { operandOf, OPERATORS, operatorsFor, typedValue } from './operators.ts';

export interface Offer {
  label: string;
  hint?: string;
  operator: Operator;
  /** Missing while the operator still needs a value. */
  condition?: Condition;
}

/** Returns the unlisted paths that the text may mean. If a listed field matches, no prefixes are guessed. */
export function typedFields(fields: Field[], text: string): Field[] {
  const paths = pathsMeant(text);
  const matched = bestMatches(fields, text).map(({ path }) => path);
  if (paths.length > 1 && matched.length > 0) return [];
  return paths
    .filter((path) => !matched.includes(path))
    .map((path) => ({ hint: 'As typed', ...fieldAt(fields, path) }));
}

function offer(label: string, { path }: Field, operator: Operator, ...value: Scalar[]): Offer {
  return { label, operator, condition: condition.safeParse([path, operator, ...value]).data };
}

export function operatorOffers(field: Field, text: string): Offer[] {
  const offers = operatorsFor(field).flatMap((operator): Offer[] => {
    const { words, typed } = OPERATORS[operator];
    if (operator !== 'is' || field.type !== 'boolean') return [{ ...offer(words, field, operator), hint: typed }];
    return field.options.map(({ value, label }) => offer(`${words} ${label}`, field, operator, value));
  });
  const signs = offers.flatMap((one) => (one.hint ? { label: one.hint, one } : []));
  const bySign = text.trim() === '' ? [] : bestMatches(signs, text).map(({ one }) => one);
  return [...bySign, ...bestMatches(offers, text)];
}

export function valueOffers(field: Field, operator: Operator, text: string): Offer[] {
  const options = operator === 'contains' || operator === 'lacks' ? [] : bestMatches(field.options, text);
  const known = options.map(({ value, label }) => offer(label, field, operator, value));
  const value = typedValue(field, operator, text);
  const isKnown = options.some((option) => option.value === value && option.label === text);
  const typed = value === undefined || isKnown ? [] : [{ ...offer(text, field, operator, value), hint: 'As typed' }];
  // A typed number comes first, since 1 means 1 and not the start of 10.
  const offers = operandOf(field, operator) === 'number' ? [...typed, ...known] : [...known, ...typed];
  return offers.filter((one) => one.condition);
}
