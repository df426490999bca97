import { isConversation } from '../../../domain/imports/guess-columns.ts';
import { isJsonObject, type Json } from '../../../domain/json/json.ts';
import { parseIncomingJson } from '../../../domain/json/json-text.ts';
import { getErrorMessage, Refusal } from '../../../domain/refusal.ts';
import { type BrokenRow, countLineEnds, type Row } from '../rows.ts';

export const NOT_AN_OBJECT = 'Expected a JSON object, such as {"input": "…", "output": "…"}.';

/** Parses the text of one record that starts on `line`. */
export function parseJsonRow(text: string, line: number): Row | BrokenRow {
  try {
    return toRow(parseIncomingJson(text), line);
  } catch (error) {
    return describeJsonFault(error, text, line);
  }
}

/** A bare text or conversation is put into a column of its own. */
export function toRow(value: Json, line: number): Row | BrokenRow {
  if (isJsonObject(value)) return { line, fields: value };
  if (typeof value === 'string') return { line, fields: { text: value } };
  return isConversation(value) ? { line, fields: { messages: value } } : { line, fault: NOT_AN_OBJECT };
}

/** The JavaScript engine gives a position for most syntax errors, and quotes the surrounding text for the others. */
export function describeJsonFault(error: unknown, text: string, line: number): BrokenRow {
  if (error instanceof Refusal) return { line, fault: error.message };
  const message = getErrorMessage(error);
  const position = Number(/ at position (\d+)/.exec(message)?.[1] ?? 0);
  const cause = message.replace(/( in JSON)? at position \d+.*| is not valid JSON$/, '').replace(/\s+/g, ' ');
  return { line: line + countLineEnds(text.slice(0, position)), fault: `This is not valid JSON (${cause}).` };
}
