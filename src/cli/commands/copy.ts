import type { Command } from 'commander';
import { getErrorMessage } from '../../domain/refusal.ts';
import { copyToClickHouse } from '../../server/services/maintenance/copy.ts';
import {
  describeLocation,
  parseClickHouseLocation,
  resolveDataDir,
  storeCommand,
  type StoreOptions,
} from '../options/store-options.ts';

export function copyCommand(): Command {
  return storeCommand('copy')
    .requiredOption('--to <url>', 'the database, such as http://USER:PASSWORD@HOST:8123/heddle')
    .action(copy);
}

async function copy(options: StoreOptions & { to: string }): Promise<void> {
  const from = { dataDir: resolveDataDir(options) };
  const to = parseClickHouseLocation(options.to, options);
  const { counts, changedSince } = await copyToClickHouse(from, to, (step) => console.error(`Copied ${step}`)).catch(
    (error: unknown) => {
      throw new Error(`${from.dataDir} was not copied to ${describeLocation(to)}: ${getErrorMessage(error)}`, {
        cause: error,
      });
    },
  );
  for (const [table, rows] of Object.entries(counts)) console.log(`${table}: ${rows} in both`);
  if (changedSince) console.error('Something wrote to the SQLite data during the copy, and that is not in ClickHouse.');
}
