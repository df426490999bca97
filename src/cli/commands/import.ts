import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { type DateOrder, dateOrders, type ImportReport } from '../../domain/contract/imports.ts';
import { getErrorMessage } from '../../domain/refusal.ts';
import type { Context } from '../../server/services/context.ts';
import { importFile } from '../../server/services/import/import-file.ts';
import { withTemporaryCopy } from '../../server/services/import/temporary-copy.ts';
import { describeRemedies, describeReport, parseObstacle } from '../import-messages.ts';
import { labelFlags, type LabelFlags, parseLabelOptions } from '../options/label-options.ts';
import { projectOption } from '../options/project-option.ts';
import { storeCommand, type StoreOptions, withStore } from '../options/store-options.ts';
import { statusLine } from '../status-line.ts';

interface Options extends StoreOptions, LabelFlags {
  project: string;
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

export function importCommand(): Command {
  const collect = (key: string, keys: string[] = []): string[] => [...keys, key];
  const command = storeCommand('import')
    .description("read JSONL, JSON, CSV, TSV, xlsx or Parquet files, or other tools' exports, into calls")
    .argument('<file...>', 'the files; each is stored whole or not at all')
    .addOption(projectOption())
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
    .option('--skip-broken', 'store the other rows of a file that has broken ones')
    .action(importFiles);
  for (const flag of labelFlags()) command.addOption(flag);
  return command;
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

function importFiles(paths: string[], options: Options): Promise<void> {
  return withStore(options, async (context) => {
    for (const [at, path] of paths.entries()) {
      try {
        console.log(describeReport(path, await importPath(context, path, options)));
      } catch (error) {
        const state = parseObstacle(error).partly_stored ? 'Import it again to add the rest.' : describeStop(paths, at);
        const failure = `${path}: ${getErrorMessage(error)} ${state}${describeRemedies(error)}`;
        throw new Error(failure, { cause: error });
      }
    }
  });
}

async function importPath(context: Context, path: string, flags: Options): Promise<ImportReport> {
  const { input = [], output = [], guess, name, sheet, records, delimiter, encoding } = flags;
  const options = {
    ...{ input, output, guess, name, sheet, records, delimiter, encoding },
    project_id: flags.project,
    file_name: basename(path),
    as_table: flags.asTable ?? false,
    header_line: flags.headerLine,
    date_order: flags.dateOrder,
    skip_broken: flags.skipBroken ?? false,
    labels: parseLabelOptions(flags),
  };
  const stats = await stat(path).catch((error: unknown) => {
    const missing = error instanceof Error && 'code' in error && error.code === 'ENOENT';
    throw missing ? new Error('There is no such file.') : error;
  });
  if (stats.isDirectory()) throw new Error('This is a folder; name the files in it.');
  const progress = statusLine(process.stderr, { inLogs: false });
  const read = (from: string): Promise<ImportReport> =>
    importFile(context, from, options, {
      onProgress: ({ stage, share }) => progress.show(`${stage} ${Math.floor(share * 100)}%`),
    }).finally(progress.clear);
  // A pipe can be read only once.
  return stats.isFile() ? read(path) : withTemporaryCopy(createReadStream(path), read);
}

function describeStop(paths: string[], failed: number): string {
  if (failed === 0) return 'Nothing was stored.';
  return `Stored: ${paths.slice(0, failed).join(', ')}. Not stored: ${paths.slice(failed).join(', ')}.`;
}
