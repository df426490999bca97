import { expect, test } from 'vitest';
import { parseJson } from '../../../domain/json/json-text.ts';
import { PROJECT } from '../../testing/client.ts';
import { testServer } from '../../testing/test-server.ts';

test('keys that look like numbers keep their logged order in reads and exports', async () => {
  const { api } = await testServer();
  const ranking = '{"30":"best","10":"middle","20":"worst"}';
  const queue = await api.seedQueue({ calls: [{ inputs: parseJson(ranking), output: parseJson(ranking) }] });
  await api.complete(queue, queue.itemIds[0], { good: true });
  for (const path of ['/calls/export', `${queue.path}/export`, `${queue.path}/items/${queue.itemIds[0]}`]) {
    const text = await (await api.fetch(`${path}?project_id=${PROJECT}`)).text();
    expect(text.split(ranking), path).toHaveLength(3);
  }
});

test('a search finds text as it is shown, however the JSON within a string spells it', async () => {
  const { api } = await testServer();
  const outputs = [
    String.raw`{"city": "Z\u00fcrich"}`,
    String.raw`{"city": "\u5317\u4EAC \ud83d\ude00"}`,
    String.raw`{"topic": "\u00c9ducation", "said": "a \"quote\""}`,
    String.raw`{"html": "\u003cb\u003e", "url": "a\/b"}`,
    'Zu\u0308rich, decomposed',
  ];
  const ids = await api.logCalls(outputs.map((output) => ({ output })));
  const find = async (search: string) =>
    (await api.post('/calls/stream_query', { search })).map(({ id }) => ids.indexOf(id)).sort();
  const searches = ['Zürich', 'ZÜRICH', '北京 😀', 'éducation', 'a "quote"', '<b>', 'a/b', 'Zärich'];
  expect(await Promise.all(searches.map(find))).toEqual([[0, 4], [0, 4], [1], [2], [2], [3], [3], []]);
});
