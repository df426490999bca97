import { expect, test } from 'vitest';
import { ExactNumber } from '../../src/domain/json/json.ts';
import type { ClickHouseLocation } from '../../src/server/store/store.ts';
import { PROJECT } from '../../src/server/testing/client.ts';
import { runHeddle } from '../../src/server/testing/heddle-process.ts';
import { scratchDir } from '../../src/server/testing/scratch.ts';
import { testLocation } from '../../src/server/testing/test-location.ts';
import { testServer } from '../../src/server/testing/test-server.ts';
import { readRecording, replay } from '../clients/support/recordings.ts';
import { relayTo } from './relay.ts';

test('a copy that is cut short resumes, and then both stores give the same', async () => {
  const { api, dataDir, signUp } = await testServer({ location: { dataDir: scratchDir() } });
  const calls = [
    { inputs: { n: new ExactNumber('123456789012345678901234567890'), x: new ExactNumber('1.0') }, output: '你好\n"' },
    { exception: 'Boom' },
    {},
    {},
  ];
  const queue = await api.seedQueue({ calls, scorers: { good: { type: 'boolean' }, why: { type: 'string' } } });
  await api.post('/call/start', {
    start: { project_id: PROJECT, id: 'running', op_name: 'a', started_at: '2026-01-02T00:00:00.123456Z' },
  });
  const digest = await api.saveFile('A file');
  const [logs, spans] = readRecording('otel-openai-logs');
  await replay(api, [logs]);
  const [manager, annotator] = [await signUp('Manager', 'manager'), await signUp('Annotator', 'annotator')];
  await annotator.complete(queue, queue.itemIds[0], { good: true, why: 'First' }, { submission_id: 'first' });
  await annotator.complete(
    queue,
    queue.itemIds[0],
    { good: false, why: '=Revised' },
    { note: 'A note', duration_ms: 7 },
  );
  await manager.complete(queue, queue.itemIds[0], { good: true, why: 'An extra' });
  await annotator.complete(queue, queue.itemIds[1], {}, { annotation_state: 'skipped', submission_id: 'skip' });
  await annotator.delete(`${queue.path}/skips`);
  await manager.post(`${queue.path}/items/remove`, { item_ids: [queue.itemIds[3]] });
  const { notes } = await manager.get(`${queue.path}/notes`);
  for (const change of [
    { type: 'kind', kind: { id: 'a', name: 'Unclear' } },
    { type: 'put', kind_id: 'a', notes },
  ]) {
    await manager.post(`${queue.path}/notes/grouping`, { change });
  }

  const location = testLocation() as ClickHouseLocation;
  const relay = await relayTo(location.clickhouse);
  const copy = () => runHeddle(['copy', '--data', dataDir, '--to', relay.url]);
  relay.intercept = (statement) => (statement.startsWith('INSERT INTO feedback') ? false : undefined);
  expect((await copy()).code).toBe(1);
  await expect(testServer({ location })).rejects.toThrow('unfinished');

  await manager.complete(queue, queue.itemIds[2], { good: true, why: 'Between the two runs' });
  const gold = { item_ids: [queue.itemIds[2]], scorer_ref: queue.refs.good, value: true, reason: 'It is plain.' };
  for (const step of ['rulings', 'items/gold']) await manager.post(`${queue.path}/${step}`, gold);
  await manager.put(queue.path, { order: 'random', tie_break: true });
  await annotator.post(`${queue.path}/claims`);
  await manager.put(queue.path, { description: 'Is it "safe"?' });
  const safe = await manager.createScorer('safe', { type: 'boolean' });
  await manager.post(`${queue.path}/rubric`, { scorer_refs: [...Object.values(queue.refs), safe] });
  relay.intercept = undefined;
  const resumed = await copy();
  expect(resumed).toMatchObject({ code: 0, stdout: expect.stringContaining('calls: 5 in both') });
  expect(resumed.stderr).not.toContain('calls');

  const moved = await testServer({ location });
  const [managerThere, annotatorThere] = [manager, annotator].map(({ key }) => moved.api.withKey(key));
  const everything = async (client) => [
    ...(await Promise.all(
      ['/calls/export', `${queue.path}/export`].flatMap((path) =>
        ['jsonl', 'csv'].map(async (format) =>
          (await client.fetch(`${path}?project_id=${PROJECT}&format=${format}`)).text(),
        ),
      ),
    )),
    await client.post(`${queue.path}/items/grid`),
    await client.post('/annotation_queues/query'),
    await client.post('/annotation_queues/stats', { queue_ids: [queue.id] }),
    await client.get(`${queue.path}/rubric`),
    await client.post('/feedback/query'),
    await client.get(`${queue.path}/notes`),
    await client.post('/objs/query'),
    await client.get('/team'),
    await client.post('/file/content', { digest }),
  ];
  await annotatorThere.complete(queue, queue.itemIds[0], { good: true, why: 'First' }, { submission_id: 'first' });
  await annotatorThere.complete(queue, queue.itemIds[1], {}, { annotation_state: 'skipped', submission_id: 'skip' });
  expect(await everything(managerThere)).toEqual(await everything(manager));

  await annotatorThere.complete(queue, queue.itemIds[0], { good: true, why: 'After the move' });
  expect((await annotatorThere.post('/feedback/query')).total_count).toBe(2);
  await replay(managerThere, [spans]);
  expect(await managerThere.post('/calls/stream_query', { search: 'order 7' })).toHaveLength(1);
  const other = await testServer({ location: { dataDir: scratchDir() } });
  await other.api.post('/projects/sample');
  expect(await runHeddle(['copy', '--data', other.dataDir, '--to', relay.url])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('other data'),
  });
});
