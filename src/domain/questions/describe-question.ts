import type { JsonObject } from '../json/json.ts';
import { getKind, parseQuestion } from './question.ts';

/** Says in a line what a scorer accepts, such as "Scale, 1 to 5". */
export function describeQuestion(schema: JsonObject): string {
  const question = parseQuestion(schema);
  return getKind(question).describe(question);
}
