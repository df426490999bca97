import { resolve } from 'node:path';
import type { Command } from 'commander';
import { describeBytes } from '../../domain/limits.ts';
import { getErrorMessage } from '../../domain/refusal.ts';
import { backUp } from '../../server/services/maintenance/backup.ts';
import { resolveStoreLocation, storeCommand, type StoreOptions } from '../options/store-options.ts';

export function backupCommand(): Command {
  return storeCommand('backup')
    .argument('<file>', 'a new file; to restore it, make it the heddle.db of an empty data folder')
    .action(writeBackup);
}

async function writeBackup(file: string, options: StoreOptions): Promise<void> {
  const location = resolveStoreLocation(options);
  if ('clickhouse' in location)
    throw new Error("This backs up SQLite; use ClickHouse's own BACKUP DATABASE for its data.");
  try {
    const bytes = await backUp(location, resolve(file));
    console.log(`${file}: a copy of ${location.dataDir} (${describeBytes(bytes)})`);
  } catch (error) {
    throw new Error(`${location.dataDir} was not backed up: ${getErrorMessage(error)}`, { cause: error });
  }
}
