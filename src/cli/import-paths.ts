import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import type { ImportReport } from '../domain/contract/imports.ts';
import { getErrorMessage } from '../domain/refusal.ts';
import type { Context } from '../server/services/context.ts';
import { importFile } from '../server/services/import/import-file.ts';
import { withTemporaryCopy } from '../server/services/import/temporary-copy.ts';
import { describeRemedies, describeReport, parseObstacle } from './import-messages.ts';
import { type LabelFlags, parseLabelOptions } from './options/label-options.ts';
import type { ReadingFlags } from './options/reading-options.ts';
import { statusLine } from './status-line.ts';

export interface ImportFlags extends ReadingFlags, LabelFlags {
  project: string;
}

/** Imports the files one by one, and prints what came of each. It stops at the first that fails. */
export async function importPaths(context: Context, paths: string[], flags: ImportFlags): Promise<ImportReport[]> {
  const reports: ImportReport[] = [];
  for (const [at, path] of paths.entries()) {
    try {
      const report = await importPath(context, path, flags);
      console.log(describeReport(path, report));
      reports.push(report);
    } catch (error) {
      const state = parseObstacle(error).partly_stored ? 'Import it again to add the rest.' : describeStop(paths, at);
      throw new Error(`${path}: ${getErrorMessage(error)} ${state}${describeRemedies(error)}`, { cause: error });
    }
  }
  return reports;
}

async function importPath(context: Context, path: string, flags: ImportFlags): Promise<ImportReport> {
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
