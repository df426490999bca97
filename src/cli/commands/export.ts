import { pipeline } from 'node:stream/promises';
import { type Command, Option } from 'commander';
import { type ExportFormat, exportFormat, type ExportRows, exportRows } from '../../domain/contract/exports.ts';
import { Refusal } from '../../domain/refusal.ts';
import type { TrainingSummary } from '../../domain/training/left-out.ts';
import { exportCalls } from '../../server/services/export/export-calls.ts';
import { exportQueue } from '../../server/services/export/export-queue.ts';
import { projectOption } from '../options/project-option.ts';
import { storeCommand, type StoreOptions, withStore } from '../options/store-options.ts';

interface ExportOptions extends StoreOptions {
  project: string;
  queue?: string;
  format: ExportFormat;
  rows?: ExportRows;
  scorer?: string;
}

export function exportCommand(): Command {
  return storeCommand('export')
    .addOption(projectOption())
    .option('--queue <id>', "the queue whose answers to write (default: the project's calls)")
    .addOption(new Option('--format <format>', 'the file format').choices(exportFormat.options).default('jsonl'))
    .addOption(new Option('--rows <rows>', 'what to write of the queue (default: answers)').choices(exportRows.options))
    .option('--scorer <id>', 'the question that makes the chat or preference rows, if several could')
    .action(writeExport);
}

function writeExport({ project, queue, format, rows, scorer, ...options }: ExportOptions): Promise<void> {
  if (queue === undefined && rows) throw new Refusal(400, '--rows needs --queue.');
  return withStore(options, async (context) => {
    const request = { project_id: project, format };
    const { chunks, summary } = await (queue === undefined
      ? exportCalls(context, request)
      : exportQueue(context, { ...request, queue_id: queue, rows: rows ?? 'answers', scorer }));
    try {
      await pipeline(chunks, process.stdout);
      if (summary) process.stderr.write(describeSummary(summary()));
    } catch (error) {
      // A reader such as `head` may close the pipe early.
      if (!(error instanceof Error && 'code' in error && error.code === 'EPIPE')) throw error;
    }
  });
}

function describeSummary({ examples, left_out: leftOut }: TrainingSummary): string {
  const reasons = leftOut.map(({ items, meaning }) => `Left out: ${items}. ${meaning}.\n`);
  return [`Examples written: ${examples}.\n`, ...reasons].join('');
}
