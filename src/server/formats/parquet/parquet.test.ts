import { readFileSync } from 'node:fs';
import { parquetReadObjects } from 'hyparquet';
import { expect, test } from 'vitest';
import { parseJson, stringifyJson } from '../../../domain/json/json-text.ts';
import { PROJECT } from '../../testing/client.ts';
import { testServer } from '../../testing/test-server.ts';

/** pyarrow wrote them, with fixtures/write.py. */
const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}.parquet`, import.meta.url));

async function upload(api, body: Uint8Array, query = '') {
  const response = await api.fetch(`/calls/import?project_id=${PROJECT}&file_name=rows.parquet${query}`, {
    method: 'POST',
    body,
  });
  return { status: response.status, body: await response.json() };
}

const download = async (api, path: string, more = '') =>
  (await api.fetch(`${path}?project_id=${PROJECT}&format=parquet${more}`)).arrayBuffer();

test.for(['snappy', 'zstd', 'gzip'])('a %s file is read across pages and row groups, with its types', async (codec) => {
  const { api } = await testServer();
  expect((await upload(api, fixture(codec), '&input=messages&output=reply')).status).toBe(200);
  const calls = await api.post('/calls/stream_query', { sort_by: [{ field: 'started_at', direction: 'asc' }] });
  const turns = (row: number) =>
    Array.from({ length: (row % 4) + 1 }, (_, at) => ({ role: 'user', content: `Turn ${at} of ${row}` }));
  expect(calls.map(({ inputs, output }) => [inputs.messages, output])).toEqual(
    Array.from({ length: 150 }, (_, row) => [turns(row), row % 10 === 9 ? null : `Réponse ${row % 7}`]),
  );
  expect(stringifyJson(calls[1].attributes)).toBe(
    '{"id":9007199254740993,"score":"NaN","at":"2026-01-02T03:04:05.000001Z","day":"2026-01-02","tags":[],"image":"data:image/png;base64,iVBORw0K"}',
  );
});

test('a file that is cut short is refused by name, and stores nothing', async () => {
  const { api } = await testServer();
  const reply = await upload(api, fixture('snappy').subarray(0, 3000));
  expect(reply).toMatchObject({
    status: 400,
    body: { reason: expect.stringContaining('Parquet file cannot be read') },
  });
  expect(await api.post('/calls/stream_query')).toEqual([]);
});

test('answers are exported in typed columns, and calls come back as they were', async () => {
  const { api } = await testServer();
  const inputs = parseJson('{"2":1.0,"1":203948571029384757,"text":"a\u2028b"}');
  const scorers = { good: { type: 'boolean' }, score: { type: 'number' } };
  const queue = await api.seedQueue({
    calls: [{ inputs, output: '=1' }, { output: { a: null } }],
    scorers,
    optional: ['score'],
  });
  await api.complete(queue, queue.itemIds[0], { good: false, score: 0.5 });
  await api.complete(queue, queue.itemIds[1], { good: true });
  for (const rows of ['answers', 'final']) {
    expect(
      await parquetReadObjects({ file: await download(api, `${queue.path}/export`, `&rows=${rows}`) }),
    ).toMatchObject([
      { position: 1n, good: false, score: 0.5, output: '=1' },
      { position: 2n, good: true, score: null, output: { a: null } },
    ]);
  }

  const other = await testServer();
  await upload(other.api, new Uint8Array(await download(api, '/calls/export')));
  const read = async (client) =>
    stringifyJson((await client.post('/calls/stream_query')).map(({ id, inputs, output }) => [id, inputs, output]));
  expect(await read(other.api)).toBe(await read(api));
});
