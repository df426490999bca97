import { onTestFinished } from 'vitest';
import { type Role, SOLO_USER } from '../../domain/accounts/roles.ts';
import { createApp } from '../routes/app.ts';
import { createAccount } from '../services/accounts/accounts.ts';
import { createKey } from '../services/accounts/api-keys.ts';
import { type Context, openServices } from '../services/context.ts';
import type { SqliteLocation } from '../store/store.ts';
import { Client, PROJECT } from './client.ts';
import { testLocation } from './test-location.ts';

/** Runs the app in this process, on a database of its own, with a clock that moves only when told to. */
export async function testServer({
  threads = 0,
  exposed = false,
  location = testLocation(),
  modelServer = undefined,
  signOn = undefined,
} = {}) {
  let time = Date.UTC(2026, 5, 1);
  const halt = new AbortController();
  const services = {
    ...(await openServices(location, { threads, modelServer, signOn, shutdownSignal: halt.signal })),
    now: () => new Date(time).toISOString(),
  };
  onTestFinished(() => {
    halt.abort();
    return services.store.close();
  });
  services.log.level = 'error';
  const app = createApp(services, { exposed });
  const api = new Client(async (path, init) => app.request(path, init));
  return {
    api,
    app,
    location,
    /** This is set only on SQLite. */
    dataDir: (location as SqliteLocation).dataDir,
    store: services.store,
    /** Makes a context for calling services as this user. */
    contextFor: (id = SOLO_USER.id): Context => ({ ...services, user: { ...SOLO_USER, id, name: id } }),
    /** Makes an account, which turns log-in on, and returns a client with its key. */
    signUp: async (name: string, role: Role | 'admin', projectId = PROJECT) => {
      const roles = role === 'admin' ? {} : { [projectId]: role };
      const { id } = await createAccount(services, {
        name,
        admin: role === 'admin',
        roles,
        password: null,
        adopt: false,
      });
      const { key } = await createKey(services, id, '');
      return Object.assign(api.withKey(key), { id, key });
    },
    advance: (seconds: number) => void (time += seconds * 1000),
  };
}
