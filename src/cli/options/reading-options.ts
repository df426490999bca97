import { type Command, InvalidArgumentError, Option } from 'commander';
import { type DateOrder, dateOrders } from '../../domain/contract/imports.ts';

export interface ReadingFlags {
  input?: string[];
  output?: string[];
  guess: boolean;
  asTable?: boolean;
  name?: string;
  sheet?: string;
  records?: string;
  headerLine?: number;
  delimiter?: string;
  encoding?: string;
  dateOrder?: DateOrder;
  skipBroken?: boolean;
}

/** Adds the options that say how to read a file. */
export function withReadingOptions(command: Command): Command {
  const collect = (key: string, keys: string[] = []): string[] => [...keys, key];
  return command
    .option(
      '--input <key>',
      'a column, or a path within one, that is an input; may be repeated (default: guessed)',
      collect,
    )
    .option(
      '--output <key>',
      'a column, or a path within one, that is the output; may be repeated (default: guessed)',
      collect,
    )
    .option('--no-guess', 'take no columns for inputs or output but those named')
    .option('--as-table', "make one call of each row, even in another tool's export")
    .option('--name <name>', "the op name of a table's calls (default: the file's name)")
    .option('--sheet <name>', 'the sheet of a workbook (default: the first with a table)')
    .option('--records <path>', 'where the records are in a JSON file, such as results.rows (default: detected)')
    .option('--header-line <line>', 'the line that names the columns; 0 if none does (default: detected)', parseLine)
    .option('--delimiter <character>', 'what separates cells, or "tab" (default: detected)', parseDelimiter)
    .option('--encoding <name>', 'such as windows-1251 (default: detected)')
    .addOption(new Option('--date-order <order>', 'for start and end times such as 01/02/2026').choices(dateOrders))
    .option('--skip-broken', 'store the other rows of a file that has broken ones');
}

function parseLine(text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('A line is a whole number.');
}

function parseDelimiter(text: string): string {
  if (text === 'tab' || text === '\\t') return '\t';
  if (text.length === 1) return text;
  throw new InvalidArgumentError('A delimiter is one character, or "tab".');
}
