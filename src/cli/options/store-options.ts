import { resolve } from 'node:path';
import { Command, Option } from 'commander';
import envPaths from 'env-paths';
import { SOLO_USER } from '../../domain/accounts/roles.ts';
import { getErrorMessage } from '../../domain/refusal.ts';
import {
  type ClickHouseLocation,
  type Context,
  openServices,
  type ServiceOptions,
  type Services,
  type StoreLocation,
} from '../../server/services/context.ts';
import { openLog } from '../../server/services/log.ts';

export interface StoreOptions {
  data?: string;
  clickhouse?: string;
  clickhouseCluster?: string;
}

/** Makes a command with the options that choose a store. */
export function storeCommand(name: string): Command {
  return new Command(name)
    .addOption(
      new Option('--data <dir>', "the folder of Heddle's data (default: your user's data folder)").env('HEDDLE_DATA'),
    )
    .addOption(
      new Option('--clickhouse <url>', 'keep everything in this ClickHouse database instead').env(
        'HEDDLE_CLICKHOUSE_URL',
      ),
    )
    .addOption(
      new Option('--clickhouse-cluster <name>', 'make replicated tables on this cluster').env(
        'HEDDLE_CLICKHOUSE_CLUSTER',
      ),
    );
}

export function resolveDataDir({ data }: StoreOptions): string {
  return resolve(data?.length ? data : envPaths('heddle', { suffix: '' }).data);
}

export function resolveStoreLocation(options: StoreOptions): StoreLocation {
  return options.clickhouse
    ? parseClickHouseLocation(options.clickhouse, options)
    : { dataDir: resolveDataDir(options) };
}

export function parseClickHouseLocation(
  clickhouse: string,
  { clickhouseCluster: cluster }: StoreOptions,
): ClickHouseLocation {
  // The error does not quote the address, because it may hold a password.
  if (!/^https?:/.test(clickhouse) || !URL.canParse(clickhouse)) {
    throw new Error(
      "ClickHouse's address must be that of its HTTP interface, such as http://USER:PASSWORD@HOST:8123/heddle.",
    );
  }
  return { clickhouse, cluster: cluster?.length ? cluster : undefined };
}

/** Describes the location without its password. */
export function describeLocation(location: StoreLocation): string {
  if ('dataDir' in location) return location.dataDir;
  const { origin, pathname } = new URL(location.clickhouse);
  return `ClickHouse at ${origin}${pathname.replace(/^\/$/, '')}`;
}

export async function openChosenStore(options: StoreOptions, settings?: ServiceOptions): Promise<Services> {
  const location = resolveStoreLocation(options);
  const log = settings?.log ?? openLog();
  try {
    return await openServices(location, { ...settings, log });
  } catch (error) {
    throw new Error(`The data in ${describeLocation(location)} cannot be opened: ${getErrorMessage(error)}`, {
      cause: error,
    });
  }
}

/** Runs a command's work as the solo user, and then closes the store. */
export async function withStore(options: StoreOptions, work: (context: Context) => Promise<unknown>): Promise<void> {
  // A command says what it has done in its own words.
  const services = await openChosenStore(options, { log: openLog('warn') });
  try {
    await work({ ...services, user: SOLO_USER });
  } finally {
    await services.store.close();
  }
}
