import type { Options } from 'csv-parse';
import { parse } from 'csv-parse/sync';
import { isFilled } from '../tables/find-header.ts';

const DELIMITERS = [',', ';', '\t', '|'];
const SAMPLED_ROWS = 50;

/** Excel can name the delimiter on a first line of its own. */
export const DELIMITER_LINE = /^sep=(.)(?:[\r\n]|$)/i;

export const LENIENT_CSV_OPTIONS: Options = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
};

/** Chooses the delimiter that gives the most rows the same width. */
export function detectDelimiter(head: string): string {
  const fits = DELIMITERS.map((delimiter) => {
    const ltrim = hasSpaceAfterDelimiter(head, delimiter);
    const rows = parse(head, {
      ...LENIENT_CSV_OPTIONS,
      delimiter,
      ltrim,
      to: SAMPLED_ROWS,
      skip_records_with_error: true,
    });
    const widths = rows.filter((cells) => cells.some(isFilled)).map((cells) => cells.length);
    const countRowsWithWidth = (width: number): number => widths.filter((other) => other === width).length;
    const [width = 0] = widths
      .filter((width) => width > 1)
      .sort((a, b) => countRowsWithWidth(b) - countRowsWithWidth(a));
    // A delimiter that also splits the first line counts for more than one that only occurs in the text.
    const bonus = width > 1 && widths[0] === width ? 1 : 0;
    return { delimiter, width, share: countRowsWithWidth(width) / Math.max(1, widths.length) + bonus };
  });
  const [best] = fits.sort((a, b) => b.share - a.share || b.width - a.width);
  return DELIMITER_LINE.exec(head)?.[1] ?? best?.delimiter ?? ',';
}

/** Checks whether the first lines have a space after each delimiter. Such a space is not part of the cell. */
export function hasSpaceAfterDelimiter(head: string, delimiter: string): boolean {
  const lines = head
    .trimStart()
    .split(/[\r\n]+/, 2)
    .filter(isFilled);
  const isSpacedLine = (line: string): boolean => {
    const later = line
      .replace(/"[^"]*("|$)/g, '""')
      .split(delimiter)
      .slice(1);
    return later.length > 0 && later.every((cell) => /^([ "]|$)/.test(cell));
  };
  return delimiter.trim() !== '' && (lines[0] ?? '').includes(`${delimiter} `) && lines.every(isSpacedLine);
}
