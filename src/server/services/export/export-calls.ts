import { type Call, call } from '../../../domain/calls/call.ts';
import type { exportCalls as route, ExportFormat } from '../../../domain/contract/exports.ts';
import type { ParsedRequestOf } from '../../../domain/contract/route.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { writeCallTable } from '../../formats/tables/call-table.ts';
import { writeJsonl } from '../../formats/json/write-jsonl.ts';
import type { Context } from '../context.ts';
import { type ExportFile, exportFile, writeTable } from './export-file.ts';

export async function exportCalls(
  { store }: Context,
  { project_id, format, selection }: ParsedRequestOf<typeof route>,
): Promise<ExportFile> {
  // A mistyped project must not pass for an empty one.
  if (!(await store.projects.list()).some((project) => project.project_id === project_id)) {
    throw new Refusal(404, `There is no project ${project_id}.`);
  }
  const calls = store.calls.stream({ project_id, ...selection });
  return exportFile(`${project_id.replace('/', '-')}-calls`, format, writeCalls(format, calls));
}

function writeCalls(format: ExportFormat, calls: AsyncIterable<Call[]>): ExportFile['chunks'] {
  if (format === 'jsonl') return writeJsonl(calls);
  if (format === 'csv') return writeCallTable(calls);
  return writeTable(
    format,
    calls,
    call.keyof().options.map((name) => [name, (row) => row[name]]),
  );
}
