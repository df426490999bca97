import type { Logger } from 'pino';
import type { User } from '../../domain/accounts/roles.ts';
import { type OpenOptions, openStore } from '../store/open-store.ts';
import type { Stamp } from '../store/interfaces/arguments.ts';
import type { ClickHouseLocation, Store, StoreLocation } from '../store/store.ts';
import { Throttle } from './accounts/throttle.ts';
import { CancelledClaims } from './work/cancelled-claims.ts';
import { openLog } from './log.ts';

export { tuneProcess } from '../threads/tune-process.ts';
export type { ClickHouseLocation, StoreLocation };

/** What lives as long as a server or a command. */
export interface Services {
  store: Store;
  /** The time, as ISO 8601 in UTC. */
  now(): string;
  log: Logger;
  logIns: Throttle;
  cancelledClaims: CancelledClaims;
  /** None where long work may run in place. */
  threads: number;
  /** Aborted when a server that is stopping can wait no longer for work in progress. */
  halted?: AbortSignal;
}

/** What a service works with: the services, and the person for whom it acts. */
export interface Context extends Services {
  user: User;
}

export type ServiceOptions = OpenOptions & Partial<Pick<Services, 'log' | 'halted'>>;

export async function openServices(
  location: StoreLocation,
  { log = openLog(), halted, ...options }: ServiceOptions = {},
): Promise<Services> {
  return {
    store: await openStore(location, options),
    logIns: new Throttle(),
    cancelledClaims: new CancelledClaims(),
    now: () => new Date().toISOString(),
    log,
    threads: options.threads ?? 0,
    halted,
  };
}

export function stampOf(context: Context): Stamp {
  return { userId: context.user.id, now: context.now() };
}
