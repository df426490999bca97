import type { ColumnMapping } from '../contract/imports.ts';
import { isJsonObject, type Json, type JsonObject } from '../json/json.ts';
import { isSentence, listTexts } from './cell-values.ts';
import { formatPath } from './nested-columns.ts';

const LISTED = 3;

function isGrade(entry: Json): boolean {
  return isJsonObject(entry) && 'score' in entry && ('reason' in entry || 'explanation' in entry);
}

/** Returns the hidden fields whose prose is longer than the text of every shown column, the longest first. */
export function findHiddenTexts(rows: JsonObject[], { inputs, output, attributes }: ColumnMapping): string[] {
  const shownTexts = [...inputs, ...output].map((name) => rows.flatMap((row) => listTexts(row[name] ?? null)));
  const longestShown = Math.max(0, ...shownTexts.map((texts) => texts.join('').length));
  const alreadyShown = new Set(shownTexts.flat());
  const hidden = new Map<string, string[]>();
  const visit = (value: Json, path: string[]): void => {
    // A grader's reasons are hidden on purpose, so long as there is a reply to read.
    if (output.length > 0 && Array.isArray(value) && value.every(isGrade)) return;
    if (isJsonObject(value)) for (const [key, entry] of Object.entries(value)) visit(entry, [...path, key]);
    else {
      const name = path.length > 1 ? formatPath(path) : path.join();
      const text = listTexts(value)
        .filter((one) => isSentence(one) && !alreadyShown.has(one))
        .join('');
      if (text) hidden.set(name, [...(hidden.get(name) ?? []), text]);
    }
  };
  for (const row of rows) for (const name of attributes) visit(row[name] ?? null, [name]);
  // A text that every row repeats describes the file.
  const varying = [...hidden].filter(
    ([, texts]) => texts.length === 1 || new Set(texts).size > 1 || longestShown === 0,
  );
  return varying
    .map(([name, texts]) => ({ name, length: texts.join('').length }))
    .filter(({ length }) => length > longestShown)
    .sort((a, b) => b.length - a.length)
    .slice(0, LISTED)
    .map(({ name }) => name);
}
