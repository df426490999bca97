import { describe, expect, test } from 'vitest';
import { testServer } from '../../testing/test-server.ts';

describe('adding', () => {
  test('counts duplicates, names missing calls, and leaves earlier display fields alone', async () => {
    const { api } = await testServer();
    const queue = await api.seedQueue({ calls: 1, display_fields: ['input.question'] });
    const [fresh] = await api.logCalls(1);
    const add = (call_ids) => api.post(`${queue.path}/items`, { call_ids, display_fields: ['output'] });
    expect(await add([fresh, fresh, queue.callIds[0], 'unknown'])).toEqual({
      added_count: 1,
      duplicates: 1,
      missing: ['unknown'],
    });
    expect(await add([fresh, fresh])).toEqual({ added_count: 0, duplicates: 2, missing: [] });
    const { items } = await api.post(`${queue.path}/items/query`);
    expect(items.map((item) => item.display_fields)).toEqual([['input.question'], ['output']]);
    expect((await api.get(`${queue.path}/facets`)).display_fields).toEqual(['inputs.question', 'output']);
  });

  test('from several threads at once makes one item of each call', async () => {
    const { api } = await testServer({ threads: 3 });
    const queue = await api.seedQueue({ calls: 0 });
    const call_ids = await api.logCalls(1200);
    const results = await Promise.all(
      [{ call_ids }, { filter: {} }, { call_ids }].map((which) => api.post(`${queue.path}/items`, which)),
    );
    expect(results.map((result) => [result.added_count, result.duplicates]).sort()).toEqual([
      [0, 1200],
      [0, 1200],
      [1200, 0],
    ]);
    expect((await api.post(`${queue.path}/items/query`)).items.map((item) => item.call_id)).toEqual(call_ids);
  });

  test('a sample depends on its seed alone', async () => {
    const { api } = await testServer();
    await api.logCalls(50);
    const sampled = async (seed) => {
      const { path } = await api.seedQueue({ calls: 0 });
      await api.post(`${path}/items`, { filter: {}, sample: { size: 10, seed } });
      return (await api.post(`${path}/items/query`)).items.map((item) => item.call_id);
    };
    const first = await sampled(1);
    expect(first).toHaveLength(10);
    expect(await sampled(1)).toEqual(first);
    expect(await sampled(2)).not.toEqual(first);
  });

  test('nothing in particular is refused, not taken for everything', async () => {
    const { api } = await testServer();
    const { path } = await api.seedQueue();
    expect((await api.send('POST', `${path}/items`, { display_fields: [] })).status).toBe(400);
  });

  test('the call of a removed item brings the item back with its answer', async () => {
    const { api } = await testServer();
    const queue = await api.seedQueue({ calls: 1 });
    await api.complete(queue, queue.itemIds[0], { good: true });
    await api.post(`${queue.path}/items/remove`, { item_ids: queue.itemIds });
    expect((await api.post(`${queue.path}/claims`)).total_items).toBe(0);
    expect((await api.post(`${queue.path}/items`, { call_ids: queue.callIds })).added_count).toBe(1);
    expect(await api.post(`${queue.path}/claims`)).toMatchObject({ total_items: 1, done_items: 1 });
  });
});

test('positions are counted after the exact filters, but before the filter on states', async () => {
  const { api } = await testServer();
  const queue = await api.seedQueue({ calls: 4 });
  await api.skip(queue, queue.itemIds[1]);
  const positions = async (query) =>
    (await api.post(`${queue.path}/items/query`, { include_position: true, ...query })).items.map(
      (item) => item.position_in_queue,
    );
  expect(await positions({ filter: { annotation_states: ['unstarted'] }, offset: 1 })).toEqual([3, 4]);
  expect(await positions({ filter: { id: queue.itemIds[2] } })).toEqual([1]);
  expect(
    await positions({
      filter: { annotation_states: ['skipped'] },
      sort_by: [{ field: 'call_started_at', direction: 'desc' }],
    }),
  ).toEqual([3]);
  expect(await positions({ include_position: false, limit: 1 })).toEqual([null]);
});

test('the grid filters and sorts on states, fields and answers, 0 and false among them', async () => {
  const { api } = await testServer();
  const queue = await api.seedQueue({
    calls: ['Über 100%', 'say "b"', 'c', 'd', 'e'].map((output) => ({ output })),
    scorers: {
      good: { type: 'boolean' },
      errors: { type: 'integer' },
      tags: { type: 'array', items: { enum: ['x', 'y'] } },
    },
    display_fields: ['output', 'inputs.absent'],
  });
  await api.complete(queue, queue.itemIds[0], { good: true, errors: 10, tags: ['x', 'y'] });
  await api.complete(queue, queue.itemIds[1], { good: false, errors: 0, tags: ['x'] });
  await api.skip(queue, queue.itemIds[2]);
  await api.post(`${queue.path}/claims`);
  const grid = (query) => api.post(`${queue.path}/items/grid`, query);
  const positions = async (query) => (await grid(query)).rows.map((row) => row.position);
  const answered = (name, value) => positions({ answers: [{ scorer_ref: queue.refs[name], value }] });
  const sorted = (field, direction) => positions({ sort_by: [{ field, direction }] });

  const { rows } = await grid({});
  expect(rows.map((row) => row.state)).toEqual(['done', 'done', 'skipped', 'claimed', 'open']);
  expect(rows[1].previews).toEqual({ output: 'say "b"' });
  expect(await grid({ states: ['done', 'open'], limit: 1, offset: 2 })).toMatchObject({
    total: 3,
    rows: [{ position: 5 }],
  });
  expect(await positions({ search: 'üBER 100%' })).toEqual([1]);
  expect(await positions({ search: '"B"' })).toEqual([2]);
  expect(await positions({ annotator_ids: ['local'] })).toEqual([1, 2, 3, 4]);
  expect([await answered('good', false), await answered('errors', 0), await answered('tags', 'y')]).toEqual([
    [2],
    [2],
    [1],
  ]);
  expect(await sorted(`scorer:${queue.refs.errors}`, 'asc')).toEqual([2, 1, 3, 4, 5]);
  expect(await sorted('field:output', 'asc')).toEqual([3, 4, 5, 2, 1]);
  expect(await sorted('state', 'asc')).toEqual([5, 4, 1, 2, 3]);
  expect(await sorted('annotator', 'desc')).toEqual([1, 2, 3, 4, 5]);
});

test('the grid sorts answers that read as numbers by their value, below other text', async () => {
  const { api } = await testServer();
  const queue = await api.seedQueue({ calls: 6, scorers: { grade: { type: 'string' } } });
  for (const [at, grade] of ['n/a', '10', '9.0', 'good', '9'].entries()) {
    await api.complete(queue, queue.itemIds[at + 1], { grade });
  }
  const sorted = async (direction) => {
    const { rows } = await api.post(`${queue.path}/items/grid`, {
      sort_by: [{ field: `scorer:${queue.refs.grade}`, direction }],
    });
    return rows.map((row) => row.position);
  };

  expect(await sorted('asc')).toEqual([4, 6, 3, 5, 2, 1]);
  expect(await sorted('desc')).toEqual([2, 5, 3, 4, 6, 1]);
});
