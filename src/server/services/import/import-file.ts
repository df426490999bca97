import type { ImportOptions, ImportReport } from '../../../domain/contract/imports.ts';
import { diskFullRefusal, isDiskFullError } from '../../store/disk-full.ts';
import type { Context } from '../context.ts';
import { importLabels } from './labels/import-labels.ts';
import { withImportRows } from './open-import.ts';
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
  const onSearch = (): void => watcher.onProgress?.({ stage: 'checking', share: 0 });
  return withImportRows(path, { ...options, onSearch }, (file) =>
    withTemporaryMap(async (memory) => {
      const { labels } = options;
      const rows = file.rows((share) => watcher.onProgress?.({ stage: 'checking', share: labels ? share / 2 : share }));
      const plan = await planImport(file.reading, rows, options, { now: context.now(), memory });
      const report = await (labels
        ? importLabels(context, { file, plan, options, labels, watcher })
        : storeRows(context, file, plan, options, watcher));
      // A file of labels that makes no calls has no mapping, and nothing in it is shown.
      return { ...report, warnings: [...(file.warnings ?? []), ...((report.mapping && plan.warnings) ?? [])] };
    }),
  ).catch((error: unknown) => {
    throw isDiskFullError(error) ? diskFullRefusal(error, 'The disk of the temporary folder') : error;
  });
}
