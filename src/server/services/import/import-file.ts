import type { ImportOptions, ImportReport } from '../../../domain/contract/imports.ts';
import { withRows } from '../../formats/open-rows.ts';
import { diskFullRefusal, isDiskFullError } from '../../store/disk-full.ts';
import type { Context } from '../context.ts';
import { importLabels } from './labels/import-labels.ts';
import { planImport } from './plan-import.ts';
import { type ImportWatcher, storeRows } from './store-rows.ts';
import { withTemporaryMap } from '../../store/sqlite/temporary-map.ts';

/**
 * Reads the file at `path` twice. The first pass learns its columns and finds most errors before anything is written,
 * and the second stores its rows. Labels need one more pass in between. All of it runs on the caller's thread.
 */
export function importFile(
  context: Context,
  path: string,
  options: ImportOptions,
  watcher: ImportWatcher = {},
): Promise<ImportReport> {
  return withRows(path, options, withTemporaryMap, (file) =>
    withTemporaryMap(async (memory) => {
      const { labels } = options;
      const rows = file.rows((share) => watcher.onProgress?.({ stage: 'checking', share: labels ? share / 2 : share }));
      const plan = await planImport(file.reading, rows, options, { now: context.now(), memory });
      if (labels) return importLabels(context, { file, plan, options, labels, watcher });
      return storeRows(context, file, plan, options, watcher);
    }),
  ).catch((error: unknown) => {
    throw isDiskFullError(error) ? diskFullRefusal(error, 'The disk of the temporary folder') : error;
  });
}
