import type { Command } from 'commander';
import { type ImportFlags, importPaths } from '../import-paths.ts';
import { labelFlags } from '../options/label-options.ts';
import { projectOption } from '../options/project-option.ts';
import { withReadingOptions } from '../options/reading-options.ts';
import { storeCommand, type StoreOptions, withStore } from '../options/store-options.ts';

export function importCommand(): Command {
  const command = withReadingOptions(
    storeCommand('import')
      .argument('<file...>', 'the files; each is stored whole or not at all')
      .addOption(projectOption()),
  );
  for (const flag of labelFlags()) command.addOption(flag);
  return command.action((paths: string[], options: StoreOptions & ImportFlags) =>
    withStore(options, (context) => importPaths(context, paths, options)),
  );
}
