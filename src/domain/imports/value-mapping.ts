import type { Json, JsonObject } from '../json/json.ts';
import { asText } from '../query/as-text.ts';
import { Refusal } from '../refusal.ts';
import type { ValueMapping } from './label-options.ts';
import { quoteCell, readAnswer } from './read-answer.ts';

/** The text by which a mapping knows a cell. */
export function toMappedText(cell: Json): string {
  return asText(cell).trim();
}

/** Returns the answer for each mapped text, where null means no answer. A mapping that does not fit is refused. */
export function resolveValueMapping(mapping: ValueMapping, schema: JsonObject, column: string): Map<string, Json> {
  const answers = new Map<string, Json>();
  for (const { from, to } of mapping) {
    const refuse = (reason: string): never => {
      throw new Refusal(400, `In the column "${column}", ${quoteCell(from)} ${reason}`);
    };
    const text = toMappedText(from);
    if (text === '') refuse('cannot be mapped, since a blank is no answer.');
    if (answers.has(text)) refuse('is mapped twice.');
    const read = to === null ? { value: null } : readAnswer(schema, to);
    answers.set(text, 'fault' in read ? refuse(`is mapped to something that is no answer: ${read.fault}`) : read.value);
  }
  return answers;
}
