import { EventEmitter } from 'node:events';
import type { Logger } from 'pino';
import type { User } from '../../domain/accounts/roles.ts';
import type { ActorAndTime } from '../store/interfaces/arguments.ts';
import { type OpenOptions, openStore } from '../store/open-store.ts';
import type { ClickHouseLocation, Store, StoreLocation } from '../store/store.ts';
import { LoginThrottle } from './accounts/login-throttle.ts';
import type { ModelServer } from './judges/model-server.ts';
import { openLog } from './log.ts';
import type { SignOnSettings } from './sign-on/settings.ts';
import { CancelledClaims } from './work/cancelled-claims.ts';

export { tuneProcess } from '../threads/tune-process.ts';
export type { ClickHouseLocation, StoreLocation };

/** These live as long as a server or a command does. */
export interface Services {
  store: Store;
  /** Returns the time as ISO 8601 in UTC. */
  now(): string;
  log: Logger;
  loginThrottle: LoginThrottle;
  cancelledClaims: CancelledClaims;
  /** Tells this process's job runner that a job is `due`, or that one is `cancelled ID`. */
  jobEvents: EventEmitter;
  /** The model server that judges use, if the operator has named one. */
  modelServer?: ModelServer;
  /** How people log in by single sign-on, if the operator has set it up. */
  signOn?: SignOnSettings;
  /** This is the number of worker threads. With zero, long work runs on the calling thread. */
  threads: number;
  /** This is aborted when a stopping server can no longer wait for work in progress. */
  shutdownSignal?: AbortSignal;
}

/** A context has the shared services and the user for whom a request acts. */
export interface Context extends Services {
  user: User;
}

export type ServiceOptions = OpenOptions & Partial<Pick<Services, 'log' | 'shutdownSignal' | 'modelServer' | 'signOn'>>;

export async function openServices(
  location: StoreLocation,
  { log = openLog(), shutdownSignal, modelServer, signOn, ...options }: ServiceOptions = {},
): Promise<Services> {
  return {
    store: await openStore(location, options),
    loginThrottle: new LoginThrottle(),
    cancelledClaims: new CancelledClaims(),
    jobEvents: new EventEmitter(),
    modelServer,
    signOn,
    now: () => new Date().toISOString(),
    log,
    threads: options.threads ?? 0,
    shutdownSignal,
  };
}

export function getActorAndTime(context: Context): ActorAndTime {
  return { userId: context.user.id, now: context.now() };
}
