// Fills a store through a release's own server, over HTTP alone.
import { Client, PROJECT } from '../../src/server/testing/client.ts';
import { seedContent } from './seed-content.ts';
import { type Clients, type Person, seedQueues } from './seed-queues.ts';

export const PASSWORD = 'a long password';

export type Keys = Record<Person, string>;

export function withKeys(api: Client, keys: Keys): Clients {
  return Object.fromEntries(Object.entries(keys).map(([name, key]) => [name, api.withKey(key)])) as Clients;
}

/** Sends a request that logs someone in, and returns their session cookie. */
export async function fetchCookie(api: Client, path: string, fields: object): Promise<string> {
  const response = await api.fetch(path, { method: 'POST', body: JSON.stringify(fields) });
  if (!response.ok) throw new Error(`POST ${path} gave ${response.status}: ${await response.text()}`);
  return response.headers.getSetCookie()[0].split(';')[0];
}

async function seedAccounts(api: Client) {
  const createKey = (cookie: string) => api.withHeaders({ Cookie: cookie }).post('/account/keys', { label: 'Script' });
  const cookie = await fetchCookie(api, '/accounts/first', { name: 'admin', password: PASSWORD, adopt: true });
  const admin = api.withHeaders({ Cookie: cookie });
  const invite = async (role: string): Promise<string> =>
    (await admin.post('/team/invitations', { role, label: `A new ${role}` })).path.split('#')[1];
  const join = async (name: string, role: string): Promise<string> =>
    (await createKey(await fetchCookie(api, '/links/redeem', { token: await invite(role), name, password: PASSWORD })))
      .key;
  const keys: Keys = {
    admin: (await createKey(cookie)).key,
    manager: await join('manager', 'manager'),
    'annotator-1': await join('annotator-1', 'annotator'),
    'annotator-2': await join('annotator-2', 'annotator'),
  };
  const revoked = await createKey(cookie);
  await admin.delete(`/account/keys/${revoked.id}`);
  const deactivated = await join('deactivated', 'annotator');
  await admin.put(`/accounts/${(await api.withKey(deactivated).get('/session')).user.id}`, { active: false });
  return { keys, cookie, invitation: await invite('annotator'), refusedKeys: [revoked.key as string, deactivated] };
}

export async function seedStore(api: Client) {
  // The solo person does this part, and the first account then adopts their work.
  const content = await seedContent(api);
  await new Client(api.fetch, `${PROJECT}-other`).logCalls([{ id: 'root', inputs: { question: 'Elsewhere' } }]);
  const accounts = await seedAccounts(api);
  return { ...content, ...accounts, ...(await seedQueues(withKeys(api, accounts.keys))) };
}

export type Seeded = Awaited<ReturnType<typeof seedStore>>;

/** `readAt` is when the release read the store. Today's server has its clock set to that, so nothing has expired. */
export type PinnedStore = Seeded & { readAt: string };
