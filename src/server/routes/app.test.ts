import { expect, test } from 'vitest';
import { contract } from '../../domain/contract/index.ts';
import { testServer } from '../testing/test-server.ts';
import { endpoints } from './endpoints/index.ts';

test('every route of the contract is answered, and is in the served OpenAPI document', async () => {
  const name = ({ route }) => `${route.method} ${route.path}`;
  expect(endpoints.map(name).sort()).toEqual(contract.map(name).sort());
  const { paths } = await (await testServer()).api.get('/openapi.json');
  for (const { route } of contract) expect(paths[route.path]).toHaveProperty(route.method.toLowerCase());
});

test.each([
  [{ Host: 'heddle.example' }, 403],
  [{ Host: 'localhost.heddle.example' }, 403],
  [{ Host: 'localhost:4400', Origin: 'https://heddle.example' }, 403],
  [{ Host: 'localhost:4400', Origin: 'http://localhost:3000' }, 403],
  [{ Host: 'localhost:4400', Origin: 'null' }, 403],
  [{ 'X-Forwarded-For': '127.0.0.1' }, 403],
  [{ Forwarded: 'for=127.0.0.1' }, 403],
  [{ Host: '127.0.0.1:4400', Origin: 'http://127.0.0.1:4400' }, 200],
  [{ Host: '[::1]:4400' }, 200],
])('a request with %j gets %i', async (headers, status) => {
  const { app } = await testServer();
  expect((await app.request('/projects/query', { method: 'POST', headers })).status).toBe(status);
});

test.each([
  ['{"project_id": ', 'not JSON'],
  ['[]', 'must be a JSON object'],
  ['{"project_id": "no-slash", "name": "Q", "scorer_refs": []}', 'project_id'],
  ['{"project_id": "a/b", "name": " ", "scorer_refs": []}', 'name'],
  [new Uint8Array([0x22, 0xff, 0x22]), 'not JSON'],
])('the body %s is refused with its cause', async (body, cause) => {
  const { app } = await testServer();
  const response = await app.request('/annotation_queues', { method: 'POST', body });
  expect(response.status).toBe(422);
  expect(await response.json()).toMatchObject({ reason: expect.stringContaining(cause), detail: expect.any(Array) });
});

test('a refusal in a stream gets its own status', async () => {
  const { api } = await testServer();
  expect(
    (await api.send('POST', '/calls/stream_query', { sort_by: [{ field: 'input.x', direction: 'asc' }] })).status,
  ).toBe(422);
});

test('/health fails when the store cannot be read', async () => {
  const { api, store, signUp, contextFor } = await testServer();
  await signUp('a', 'annotator');
  expect((await api.send('GET', '/health')).status).toBe(200);
  contextFor().log.level = 'silent';
  await store.close();
  expect((await api.send('GET', '/health')).status).toBe(500);
});
