import type { Command } from 'commander';
import open from 'open';
import { DEFAULT_PROJECT } from '../../domain/common-schemas.ts';
import type { ImportReport } from '../../domain/contract/imports.ts';
import { nameInRef } from '../../domain/refs.ts';
import type { Context } from '../../server/services/context.ts';
import { type ImportFlags, importPaths } from '../import-paths.ts';
import { projectOption } from '../options/project-option.ts';
import { withReadingOptions } from '../options/reading-options.ts';
import { storeCommand, withStore } from '../options/store-options.ts';
import { serve, type ServeOptions, withServeOptions } from './serve.ts';

interface LabelFileOptions extends ServeOptions, ImportFlags {
  open: boolean;
}

export function labelCommand(): Command {
  const command = storeCommand('label')
    .argument('<file>', 'any file that heddle import reads')
    .addOption(projectOption().makeOptionMandatory(false).default(DEFAULT_PROJECT))
    .option('--no-open', 'print the address without opening a browser');
  return withReadingOptions(withServeOptions(command)).action(labelFile);
}

async function labelFile(file: string, options: LabelFileOptions): Promise<void> {
  let path = '';
  await withStore(options, async (context) => {
    const [report] = await importPaths(context, [file], options);
    path = `/${options.project.split('/').map(encodeURIComponent).join('/')}/${await choosePage(context, options.project, report)}`;
  });
  await serve(options, (url) => {
    console.log(`Label it at ${url}${path}`);
    // The address has been printed, so a machine without a browser loses nothing.
    if (options.open) open(url + path).catch(() => undefined);
  });
}

/** A file that is there already leads back to the queue that was named after it. */
async function choosePage({ store }: Context, projectId: string, report: ImportReport | undefined): Promise<string> {
  if (!report?.op_name) return 'queues/new';
  const name = nameInRef(report.op_name);
  const queues = report.added === 0 ? await store.queues.query({ project_id: projectId }) : [];
  const earlier = queues.find((queue) => queue.name === name);
  return earlier
    ? `queues/${earlier.id}/annotate`
    : `queues/new?${new URLSearchParams({ op: report.op_name, name }).toString()}`;
}
