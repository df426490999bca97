import type { exportCalls as route } from '../../../domain/contract/exports.ts';
import type { ParsedRequestOf } from '../../../domain/contract/route.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { writeCallTable } from '../../formats/tables/call-table.ts';
import { writeJsonl } from '../../formats/json/write-jsonl.ts';
import type { Context } from '../context.ts';
import { type ExportFile, exportFile } from './export-file.ts';

export async function exportCalls(
  { store }: Context,
  { project_id, format, selection }: ParsedRequestOf<typeof route>,
): Promise<ExportFile> {
  // A mistyped project must not pass for an empty one.
  if (!(await store.projects.list()).some((project) => project.project_id === project_id)) {
    throw new Refusal(404, `There is no project ${project_id}.`);
  }
  const write = format === 'csv' ? writeCallTable : writeJsonl;
  const calls = store.calls.stream({ project_id, ...selection });
  return exportFile(`${project_id.replace('/', '-')}-calls`, format, write(calls));
}
