import { withLineFeeds } from '../text/decode-text.ts';
import { parseJsonRow } from './json-row.ts';
import { type BrokenRow, MAX_ROW_LENGTH, type OnTooLarge, type Row, ROW_TOO_LARGE } from '../rows.ts';

export async function* readJsonl(text: AsyncIterable<string>, onTooLarge: OnTooLarge): AsyncGenerator<Row | BrokenRow> {
  let line = 1;
  /** This is undefined while the rest of an oversized line is skipped. */
  let pending: string | undefined = '';
  for await (const chunk of withLineFeeds(text)) {
    const [rest = '', ...starts] = chunk.split('\n');
    if (pending !== undefined && (pending += rest).length > MAX_ROW_LENGTH) {
      pending = undefined;
      yield onTooLarge({ line, fault: ROW_TOO_LARGE });
    }
    for (const start of starts) {
      if (pending?.trim()) yield parseLine(pending, line);
      pending = start;
      line++;
    }
  }
  if (pending?.trim()) yield parseLine(pending, line);
}

function parseLine(text: string, line: number): Row | BrokenRow {
  // Trimming also takes off the byte-order marks of files that were joined. Lines cut from an array keep their commas.
  const trimmed = text.trim();
  return parseJsonRow(trimmed.endsWith('},') ? trimmed.slice(0, -1) : trimmed, line);
}
