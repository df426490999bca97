import type { Json, JsonObject } from '../json/json.ts';
import { asText } from '../query/as-text.ts';
import { findAnswerFault } from '../questions/answer-fault.ts';
import { getKind, parseQuestion } from '../questions/question.ts';

const QUOTED_LENGTH = 60;

/** `0`, `false` and an empty list are not blank. */
export function isBlank(cell: Json): boolean {
  return cell === null || (typeof cell === 'string' && cell.trim() === '');
}

export function quoteCell(cell: Json): string {
  const text = typeof cell === 'string' ? cell : asText(cell);
  return `"${text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text}"`;
}

/** Reads a cell that is not blank as an answer to a scorer, however a spreadsheet or a script has spelled it. */
export function readAnswer(schema: JsonObject, cell: Json): { value: Json } | { fault: string } {
  const question = parseQuestion(schema);
  const { importing } = getKind(question);
  const value = importing.readCell(question, cell);
  if (value === undefined) return { fault: `${quoteCell(cell)} is not ${importing.describeExpected(question)}.` };
  const fault = findAnswerFault(schema, value);
  return fault ? { fault: `${quoteCell(cell)} does not fit. ${fault}` } : { value };
}
