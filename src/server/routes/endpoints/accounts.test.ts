import { expect, test } from 'vitest';
import { issueSetupLink } from '../../services/accounts/links.ts';
import { type Client, PROJECT } from '../../testing/client.ts';
import { testServer } from '../../testing/test-server.ts';

const password = 'a long password';
const tokenOf = (path: string) => path.split('#')[1];

/** Sends a request that logs in, and returns a client that holds the cookie. */
async function withCookie(api: Client, path: string, fields: object, method = 'POST') {
  const response = await api.fetch(path, { method, body: JSON.stringify(fields) });
  expect(response.status, await response.text()).toBe(200);
  const cookie = response.headers.get('Set-Cookie')!;
  expect(cookie).toMatch(/HttpOnly.*SameSite=Strict/);
  return Object.assign(api.withHeaders({ Cookie: cookie.split(';')[0] }), { secret: cookie.split(/[=;]/)[1] });
}

const userOf = async (client: Client) => (await client.get('/session')).user;

test('the first account turns log-in on, and adopts the solo work', async () => {
  const { api, store } = await testServer();
  const queue = await api.seedQueue();
  await api.complete(queue, queue.itemIds[0], { good: true });
  const owner = await withCookie(api, '/accounts/first', { name: 'Owner', password, adopt: true });
  expect(await api.get('/session')).toEqual({ mode: 'accounts', user: null });
  expect((await api.send('GET', queue.path)).status).toBe(401);
  expect(await owner.get(`${queue.path}/export`)).toMatchObject([{ annotator: 'Owner' }]);
  expect((await owner.send('POST', '/accounts/first', { name: 'Second', password })).status).toBe(409);

  const { key } = await owner.post('/account/keys');
  const stored = JSON.stringify([await store.accounts.list(), await store.credentials.find({}, '2026-01-01')]);
  expect(stored).toContain('Owner');
  for (const secret of [password, key, owner.secret]) expect(stored).not.toContain(secret);
});

test('beyond loopback, nothing but the set-up link works until there is an account', async () => {
  const { api, contextFor } = await testServer({ exposed: true });
  const [token, spare] = [tokenOf(await issueSetupLink(contextFor())), tokenOf(await issueSetupLink(contextFor()))];
  expect(await api.get('/session')).toEqual({ mode: 'setup', user: null });
  expect((await api.send('POST', '/accounts/first', { name: 'Intruder', password })).status).toBe(401);
  const owner = await withCookie(
    api.withHeaders({ Host: 'heddle.example', Origin: 'https://heddle.example' }),
    '/links/redeem',
    { token, name: 'Owner', password },
  );
  expect(await userOf(owner)).toMatchObject({ name: 'Owner', admin: true });
  for (const used of [token, spare])
    expect((await api.send('POST', '/links/redeem', { token: used, name: 'Late', password })).status).toBe(404);
  expect((await owner.send('POST', '/projects/query')).status).toBe(200);
  expect(
    (await owner.fetch('/projects/query', { method: 'POST', headers: { Origin: 'https://other.example' } })).status,
  ).toBe(403);
});

test('an invitation works once, outlives a name that is taken, and expires', async () => {
  const { api, signUp, advance } = await testServer();
  const manager = await signUp('Manager', 'manager');
  const invite = async () => tokenOf((await manager.post('/team/invitations', { role: 'annotator' })).path);
  const token = await invite();
  expect(await api.post('/links/read', { token })).toMatchObject({ kind: 'invitation', project_id: PROJECT });
  expect((await api.send('POST', '/links/redeem', { token, name: ' MANAGER', password })).status).toBe(409);
  const rivals = await Promise.all(
    ['One', 'Two'].map((name) => api.send('POST', '/links/redeem', { token, name, password })),
  );
  expect(rivals.map(({ status }) => status).sort()).toEqual([200, 404]);

  const stranger = await signUp('Stranger', 'manager', 'other/project');
  await stranger.post('/links/redeem', { token: await invite() });
  expect((await userOf(stranger)).roles).toEqual({ 'other/project': 'manager', [PROJECT]: 'annotator' });
  expect((await manager.send('POST', '/team/invitations', { role: 'annotator', adopt: true })).status).toBe(403);

  const late = await invite();
  advance(7 * 24 * 3600);
  expect((await api.send('POST', '/links/read', { token: late })).status).toBe(404);
});

test('a reset link sets a password and ends the sessions; guesses are throttled', async () => {
  const { api, signUp, advance } = await testServer();
  const [admin, annotator] = [await signUp('Admin', 'admin'), await signUp('Annotator', 'annotator')];
  const reset = async () =>
    withCookie(api, '/links/redeem', {
      token: tokenOf((await admin.post(`/accounts/${annotator.id}/reset`)).path),
      password,
    });
  const [earlier, later] = [await reset(), await reset()];
  expect([await userOf(earlier), await userOf(later)]).toMatchObject([null, { name: 'Annotator' }]);

  const logIn = async (guess: string) =>
    (await api.send('POST', '/session', { name: 'annotator', password: guess })).status;
  expect((await Promise.all(Array.from({ length: 7 }, () => logIn('wrong')))).sort()).toEqual([
    401, 401, 401, 401, 401, 429, 429,
  ]);
  expect(await logIn(password)).toBe(429);
  advance(15);
  expect(await logIn(password)).toBe(200);
  advance(30 * 24 * 3600);
  expect(await userOf(later)).toBeNull();
});

test('logging out, revoking a key and deactivating each shut the door', async () => {
  const { api, signUp } = await testServer();
  const owner = await withCookie(api, '/accounts/first', { name: 'Owner', password });
  const { id, key } = await owner.post('/account/keys', { label: 'CI' });
  const bearer = api.withHeaders({ Authorization: `Bearer ${key}` });
  expect(await userOf(bearer)).toMatchObject({ name: 'Owner' });
  expect(await userOf(api.withKey(owner.secret))).toBeNull();
  const annotator = await signUp('Annotator', 'annotator');
  expect((await annotator.send('DELETE', `/account/keys/${id}`)).status).toBe(404);
  await owner.delete(`/account/keys/${id}`);
  await owner.put(`/accounts/${annotator.id}`, { active: false });
  expect((await owner.send('PUT', `/accounts/${(await userOf(owner)).id}`, { admin: false })).status).toBe(400);
  await owner.delete('/session');
  for (const client of [bearer, annotator, owner]) expect(await userOf(client)).toBeNull();
});
