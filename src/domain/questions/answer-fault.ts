import { type Schema, Validator } from '@cfworker/json-schema';
import { type Json, type JsonObject, withPlainNumbers } from '../json/json.ts';
import { getErrorMessage } from '../refusal.ts';
import type { ShownCall } from './kinds/question-kind.ts';
import { getKind, parseQuestion } from './question.ts';

const WHAT_TO_GIVE: Record<string, string> = {
  number: 'Type a number such as 1000 or 0.5, with no thousands separator or unit.',
  integer: 'Type a whole number such as 1000, with no thousands separator or unit.',
  boolean: 'The answer must be true or false.',
  string: 'The answer must be a text.',
  array: 'The answer must be a list.',
  object: 'The answer must be a JSON object.',
};

const validators = new WeakMap<JsonObject, Validator>();

/** Says why `value` does not satisfy a scorer's `field_schema` and its kind's own rules. Returns undefined if it does. */
export function findAnswerFault(fieldSchema: JsonObject, value: Json): string | undefined {
  const question = parseQuestion(fieldSchema);
  const { checking } = getKind(question);
  const violation = findSchemaViolation(fieldSchema, value);
  return violation ? (checking.explainViolation(question, value) ?? violation) : checking.findFault(question, value);
}

function findSchemaViolation(fieldSchema: JsonObject, value: Json): string | undefined {
  try {
    // A JSON object's copy is an object, and the validator checks its keywords as it goes.
    const validator = validators.get(fieldSchema) ?? new Validator(withPlainNumbers(fieldSchema) as Schema, '2020-12');
    validators.set(fieldSchema, validator);
    // The last error is the innermost, and says most.
    const fault = validator.validate(withPlainNumbers(value)).errors.at(-1);
    if (!fault) return undefined;
    const where = decodeURIComponent(fault.instanceLocation.slice(2));
    const expected = fault.keyword === 'type' ? /Expected "(\w+)"\.$/.exec(fault.error)?.[1] : undefined;
    const reason = WHAT_TO_GIVE[expected ?? ''] ?? fault.error.replace(/^Instance/, 'The value');
    return where ? `${where}: ${reason}` : reason;
  } catch (error) {
    return `The scorer's schema cannot be applied: ${getErrorMessage(error).split('\n')[0] ?? ''}`;
  }
}

export function isCheckedAgainstCall(fieldSchema: JsonObject): boolean {
  return getKind(parseQuestion(fieldSchema)).checking.findFaultInCall !== null;
}

/** Says why an answer that `findAnswerFault` accepts does not fit its call. */
export function findFaultInCall(fieldSchema: JsonObject, value: Json, shown: ShownCall): string | undefined {
  const question = parseQuestion(fieldSchema);
  return getKind(question).checking.findFaultInCall?.(question, value, shown);
}
